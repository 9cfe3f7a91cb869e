//! Imports between the folders of `src/` point down the layers of `docs/architecture.md`.

use std::path::Path;

/// From the top. A folder may import those of lower layers, and none of its own layer.
const LAYERS: &[&[&str]] = &[
    &["cli", "conformance"],
    &["suite", "hunt", "upgrade", "audit"],
    &["report"],
    &["known", "explore"],
    &["targets"],
    &["judge", "generate", "reduce"],
    &["language"],
    &["io"],
    &["model"],
];

fn layer(folder: &str) -> usize {
    let found = LAYERS.iter().position(|layer| layer.contains(&folder));
    found.unwrap_or_else(|| {
        panic!("`{folder}` is in no layer; name a folder right behind `crate::`")
    })
}

#[test]
fn imports_point_down() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("src");
    let (mut imports, mut faults) = (0, Vec::new());
    for entry in walkdir::WalkDir::new(&root).min_depth(2) {
        let path = entry.unwrap().into_path();
        let name = path
            .strip_prefix(&root)
            .unwrap()
            .to_str()
            .unwrap()
            .to_owned();
        // Unit tests may use anything.
        if !name.ends_with(".rs") || name.ends_with("tests.rs") {
            continue;
        }
        let (own, text) = (
            name.split('/').next().unwrap(),
            std::fs::read_to_string(&path).unwrap(),
        );
        let code = text.split("#[cfg(test)]\nmod tests {").next().unwrap();
        for rest in code.split("crate::").skip(1) {
            let other = rest
                .split(|it: char| !it.is_alphanumeric() && it != '_')
                .next()
                .unwrap();
            imports += 1;
            if other != own && layer(other) <= layer(own) {
                faults.push(format!("{name} imports {other}"));
            }
        }
        let depth = name.matches('/').count() + usize::from(!name.ends_with("/mod.rs"));
        if code.contains(&"super::".repeat(depth)) {
            faults.push(format!("{name} leaves its folder by `super`"));
        }
    }
    assert!(imports > 100, "only {imports} imports were read");
    assert_eq!(faults, [""; 0]);
}
