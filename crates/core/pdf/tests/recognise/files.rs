//! Files that are untidy, encrypted or hostile.

use miniz_oxide::deflate::compress_to_vec_zlib;
use sidenote_pdf::{Unreadable, read};

use crate::sample::{Sample, TITLE, hex, stream};

fn sample() -> Sample {
    Sample::layout(&format!("16 150 {TITLE}"))
}

#[test]
fn untidy_files_are_read() {
    let file = String::from_utf8(sample().bytes()).unwrap();
    for (case, file) in [
        ("data before the header", format!("Content-Type: application/pdf\n\n{file}")),
        ("data after the end", file.clone() + &"<p>Thank you</p>".repeat(500)),
        ("wrong offsets", file.replacen("1 0 obj", "% moved along\n1 0 obj", 1)),
        ("no table", file.replace("xref", "")),
    ] {
        assert_eq!(read(file.as_bytes()).unwrap().title.as_deref(), Some(TITLE), "{case}");
    }
}

#[test]
fn an_unreadable_file_says_why() {
    assert_eq!(read(b"<html>Sign in</html>"), Err(Unreadable::NotPdf));
    assert_eq!(read(b"%PDF-1.5 cut short"), Err(Unreadable::Damaged));
    assert_eq!(read(&encrypted(b"secret")), Err(Unreadable::Locked));
}

#[test]
fn an_empty_password_is_tried() {
    assert_eq!(read(&encrypted(b"")).unwrap().title.as_deref(), Some(TITLE));
}

#[test]
fn a_form_is_read_even_if_it_draws_itself() {
    let content = format!("BT /F 16 Tf 50 700 Td <{}> Tj ET /X Do /X Do /X Do", hex(TITLE));
    let form = stream("/Subtype/Form", content.as_bytes());
    assert!(Sample::drawing("/X Do", vec![form]).read().opening.starts_with(TITLE));
}

#[test]
fn an_object_stream_that_inflates_too_far_is_refused() {
    let inflating =
        stream("/Type/ObjStm/Filter/FlateDecode", &compress_to_vec_zlib(&vec![0; 1 << 20], 1));
    let file = Sample { objects: vec![inflating; 130], ..sample() }.bytes();
    assert_eq!(read(&file), Err(Unreadable::Damaged));
}

/// With the standard security handler, revision 2.
fn encrypted(password: &[u8]) -> Vec<u8> {
    const PADDING: &[u8] = b"\x28\xBF\x4E\x5E\x4E\x75\x8A\x41\x64\x00\x4E\x56\xFF\xFA\x01\x08\
                             \x2E\x2E\x00\xB6\xD0\x68\x3E\x80\x2F\x0C\xA9\xFE\x64\x53\x69\x7A";
    let (owner, padded) = ("o".repeat(32), [password, PADDING].concat());
    let digest = md5::compute([&padded[..32], owner.as_bytes(), &[0xFF; 4], b"id"].concat());
    let key = &digest[..5];
    let user: String = rc4(key, PADDING).iter().map(|byte| format!("{byte:02X}")).collect();
    let handler = format!("<</Filter/Standard/V 1/R 2/P -1/O({owner})/U<{user}>>>");
    let trailer = "/Encrypt 6 0 R/ID[(id)(id)]".into();
    Sample { objects: vec![handler.into()], trailer, ..sample() }.encrypted_bytes(
        |number, content| {
            rc4(&md5::compute([key, &[number as u8, 0, 0, 0, 0]].concat())[..10], content)
        },
    )
}

fn rc4(key: &[u8], data: &[u8]) -> Vec<u8> {
    let (mut state, mut j): (Vec<usize>, _) = ((0..256).collect(), 0);
    for i in 0..256 {
        j = (j + state[i] + usize::from(key[i % key.len()])) % 256;
        state.swap(i, j);
    }
    j = 0;
    let encrypt = |(byte, i): (&u8, usize)| {
        j = (j + state[i]) % 256;
        state.swap(i, j);
        byte ^ state[(state[i] + state[j]) % 256] as u8
    };
    data.iter().zip((0..256).cycle().skip(1)).map(encrypt).collect()
}
