//! Finding and renaming `@key` and `[[Title]]`.

#![no_main]

use sidenote_library::mentions;

libfuzzer_sys::fuzz_target!(|markdown: &str| {
    let all = mentions::all(markdown);
    if !all.contains(&mentions::of_key("é")) {
        assert_eq!(mentions::rename_key(markdown, "é", "鰻"), markdown);
    }
    if !all.contains(&mentions::of_title("é")) {
        assert_eq!(mentions::rename_title(markdown, "é", "鰻"), markdown);
    }
    let renamed = mentions::rename_title(&mentions::rename_key(markdown, "é", "鰻"), "é", "鰻");
    let left = mentions::all(&renamed);
    assert!(!left.contains(&mentions::of_key("é")) && !left.contains(&mentions::of_title("é")));
    assert!(mentions::without_links(markdown).len() <= markdown.len());
});
