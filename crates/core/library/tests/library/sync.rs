//! Devices that share a log, each holding one note.

use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use serde_json::{Value, json};
use sidenote_library::revise::{Change, Edit};
use sidenote_library::sync::{SyncState, SyncedRecord, apply_log_version};
use sidenote_model::{Note, Record};

#[derive(Default)]
struct World {
    log: Vec<(usize, Record)>,
    devices: [Device; 3],
}

#[derive(Default)]
struct Device {
    here: Option<SyncedRecord>,
    read: usize,
}

impl World {
    /// With the note on every device.
    fn with(note: Value) -> Self {
        let mut world = Self::default();
        world.edit(0, |data| *data = note);
        world.sync_all();
        world
    }

    fn change(&mut self, device: usize, change: Change) {
        let here = &mut self.devices[device].here;
        let old = here.as_ref().map(|here| here.record.clone());
        // Every clock is wrong, each in its own way.
        let now = [5_000_000_000_000, 0, 1_000][device];
        if let Some((record, _)) = Edit::of::<Note>("n", change).apply(old.as_ref(), None, now) {
            *here = Some(SyncedRecord {
                record,
                state: here.take().map(|here| here.state).unwrap_or_default().after_change(|| old),
            });
        }
    }

    fn edit(&mut self, device: usize, edit: impl FnOnce(&mut Value)) {
        let base =
            self.devices[device].here.as_ref().map_or(Value::Null, |here| here.record.data.clone());
        let mut data = base.clone();
        edit(&mut data);
        self.change(device, Change::Put { base, data, stamp: None });
    }

    /// Reads at most `most` entries, and appends if that was all. What it appends it reads back
    /// only next time, as if the server's answer had been cut off.
    fn sync(&mut self, number: usize, most: usize) {
        let device = &mut self.devices[number];
        for (author, record) in self.log.iter().skip(device.read).take(most) {
            device.here =
                Some(apply_log_version(device.here.take(), record.clone(), *author == number).0);
            device.read += 1;
        }
        if device.read == self.log.len() {
            device.here = device.here.take().map(|here| here.at_end_of_log().0);
            self.log.extend(
                device
                    .here
                    .iter()
                    .filter(|here| here.state != SyncState::Synced)
                    .map(|here| (number, here.record.clone())),
            );
        }
    }

    /// The note that all then agree on, and whether it is live.
    fn sync_all(&mut self) -> (Value, bool) {
        (0..6).for_each(|turn| self.sync(turn % 3, usize::MAX));
        let states = self.devices.each_ref().map(|device| {
            device.here.as_ref().map(|here| (here.record.data.clone(), here.record.is_live()))
        });
        assert!(states[0] == states[1] && states[1] == states[2], "{states:?}");
        states[0].clone().unwrap_or_default()
    }
}

#[test]
fn edits_to_different_fields_and_lines_merge() {
    let mut world = World::with(json!({ "body": "one\ntwo", "tags": ["a"] }));
    world.edit(0, |note| *note = json!({ "body": "ONE\ntwo", "tags": ["a", "b"] }));
    world.edit(1, |note| *note = json!({ "body": "one\nTWO", "pinned": true }));
    assert_eq!(
        world.sync_all(),
        (json!({ "body": "ONE\nTWO", "tags": ["b"], "pinned": true }), true)
    );
}

#[test]
fn two_titles_are_both_kept() {
    let mut world = World::with(json!({ "body": "text" }));
    world.edit(0, |note| note["title"] = "Ebb".into());
    world.edit(1, |note| note["title"] = "Flood".into());
    let note = world.sync_all().0;
    assert!(note["title"] == "Flood" && note["body"].as_str().unwrap().ends_with("Ebb"));
}

#[test]
fn a_deletion_stays_unless_it_meets_an_edit() {
    for (deleter, editor) in [(0, 1), (1, 0)] {
        for is_edited in [false, true] {
            let mut world = World::with(json!({ "body": "old" }));
            [Change::Trash, Change::Purge]
                .into_iter()
                .for_each(|change| world.change(deleter, change));
            world.edit(editor, |note| note["body"] = if is_edited { "new" } else { "old" }.into());
            assert_eq!(
                world.sync_all(),
                if is_edited { (json!({ "body": "new" }), true) } else { (Value::Null, false) }
            );
        }
    }
}

#[test]
fn a_device_restored_from_a_backup_joins_without_a_conflict() {
    let mut world = World::default();
    for body in ["first", "second", "third"] {
        world.edit(0, |note| note["body"] = body.into());
        world.sync(0, usize::MAX);
    }
    world.edit(1, |note| note["body"] = "second".into());
    assert_eq!(world.sync_all(), (json!({ "body": "third" }), true));
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 300, rng_seed: RngSeed::Fixed(9), ..ProptestConfig::default() })]

    #[test]
    fn three_devices_converge_and_keep_each_word_once(steps in prop::collection::vec((0..3usize, 0..8u8, 0..4usize), 0..40)) {
        let (mut world, mut written) = (World::with(json!({ "body": "start" })), Vec::new());
        for (step, (device, action, amount)) in steps.into_iter().enumerate() {
            match action {
                0..=2 => world.edit(device, |note| {
                    let mut lines: Vec<_> = note["body"].as_str().unwrap().lines().map(String::from).collect();
                    written.push(format!("w{step}."));
                    lines.insert(amount.min(lines.len()), format!("w{step}."));
                    note["body"] = lines.join("\n").into();
                }),
                3 => world.change(device, if amount < 2 { Change::Trash } else { Change::Restore }),
                _ => world.sync(device, amount + 1),
            }
        }
        let body = world.sync_all().0["body"].to_string();
        prop_assert!(written.iter().all(|word| body.matches(word).count() == 1), "{body}");
    }

    #[test]
    fn three_devices_converge_whatever_they_do(steps in prop::collection::vec((0..3usize, 0..8u8, "[ab \n]{0,6}"), 0..40)) {
        let mut world = World::default();
        for (device, action, text) in steps {
            match action {
                0 | 1 => world.edit(device, |note| note[["body", "title"][action as usize]] = text.into()),
                2..=4 => world.change(device, [Change::Trash, Change::Restore, Change::Purge][action as usize - 2].clone()),
                _ => world.sync(device, text.len()),
            }
        }
        let (agreed, length) = (world.sync_all(), world.log.len());
        prop_assert_eq!((world.sync_all(), world.log.len()), (agreed, length));
    }
}
