//! Checking works against the registries. A run outlasts the screen, so its reports can be acted on.

use sidenote_messages::find::{CheckWork, Report, Subject};

use crate::prelude::*;

#[derive(Default)]
pub struct Run {
    /// Tells a run that another has taken its place.
    number: usize,
    pub total: usize,
    pub reports: Vec<Report>,
}

thread_local! {
    static RUN: ArcRwSignal<Run> = ArcRwSignal::default();
}

impl Run {
    pub fn stop(&mut self) {
        self.number += 1;
        self.total = self.reports.len();
    }
}

pub fn use_check_run() -> RwSignal<Run> {
    RUN.with(Clone::clone).into()
}

pub fn check_sources(ids: Vec<Id>) {
    start_check(ids.into_iter().map(Subject::Saved).collect());
}

pub fn start_check(subjects: Vec<Subject>) {
    if subjects.is_empty() {
        return toast::show("There is nothing to check");
    }
    let run = RUN.with(Clone::clone);
    let number = run.read_untracked().number + 1;
    run.set(Run { number, total: subjects.len(), reports: Vec::new() });
    go(&address(links::FIND, &[("part", "check")]));
    attempt(async move {
        for subject in subjects {
            let report = call(CheckWork { subject }).await;
            let mut run = run.write();
            match report {
                _ if run.number != number => break,
                Ok(report) => run.reports.push(report),
                Err(error) => {
                    run.total -= 1;
                    toast::error(error);
                }
            }
        }
        Ok(())
    });
}
