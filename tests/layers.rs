//! A module may use only those declared before it, so there are no import cycles.

use std::fs;
use std::path::{Path, PathBuf};

#[test]
fn the_crate_is_in_layers() {
    assert_eq!(violations(&modules("src/lib.rs"), &["crate::"]), [""; 0]);
}

#[test]
fn the_page_is_in_layers() {
    assert_eq!(violations(&modules("src/web/mod.rs"), &["crate::web::", "super::"]), [""; 0]);
}

#[test]
fn the_wrong_order_is_noticed() {
    let mut modules = modules("src/lib.rs");
    modules.reverse();
    assert!(violations(&modules, &["crate::"]).contains(&"cluster uses model".into()));
}

/// The name and the source, without tests, of each module that `file` declares.
fn modules(file: &str) -> Vec<(String, String)> {
    let folder = Path::new(file).with_file_name("");
    let names = |line: &str| Some(line.strip_prefix("mod ")?.strip_suffix(';')?.to_owned());
    let read = |name: String| {
        let source = source(folder.join(&name)) + &source(folder.join(format!("{name}.rs")));
        (name, source)
    };
    source(file.into()).lines().filter_map(names).map(read).collect()
}

fn source(path: PathBuf) -> String {
    if path.file_stem().is_some_and(|stem| stem.to_string_lossy().ends_with("tests")) {
        String::new()
    } else if let Ok(entries) = fs::read_dir(&path) {
        // Within a folder, `super` is the folder itself.
        let nested = |path| source(path).replace("super::", "");
        entries.flatten().map(|entry| nested(entry.path())).collect()
    } else {
        fs::read_to_string(path).unwrap_or_default()
    }
}

fn violations(modules: &[(String, String)], prefixes: &[&str]) -> Vec<String> {
    let mut found = Vec::new();
    for (index, (name, source)) in modules.iter().enumerate() {
        for (later, _) in &modules[index + 1..] {
            if prefixes.iter().any(|prefix| source.contains(&format!("{prefix}{later}::"))) {
                found.push(format!("{name} uses {later}"));
            }
        }
    }
    found
}
