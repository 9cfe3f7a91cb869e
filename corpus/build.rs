//! Lists the cases and the defects, so that the library can embed them.

use std::fmt::Write;
use std::path::{Path, PathBuf};
use std::{env, fs, io};

/// Folders that hold no cases.
const OTHER_FOLDERS: [&str; 5] = ["src", "tests", "defects", "recorded", "target"];

fn entries(folder: &Path) -> io::Result<Vec<PathBuf>> {
    let mut paths = fs::read_dir(folder)?
        .map(|entry| Ok(entry?.path()))
        .collect::<io::Result<Vec<_>>>()?;
    paths.retain(|path| !name(path).starts_with('.'));
    paths.sort();
    Ok(paths)
}

fn name(path: &Path) -> String {
    path.file_name()
        .unwrap_or_default()
        .to_string_lossy()
        .into_owned()
}

fn has_extension(path: &Path, extensions: &[&str]) -> bool {
    extensions
        .iter()
        .any(|extension| path.extension().is_some_and(|own| own == *extension))
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    println!("cargo::rerun-if-changed=.");
    let root = PathBuf::from(env::var("CARGO_MANIFEST_DIR")?);
    let mut code = String::from("static CASES: &[(&str, &[u8], Option<&str>)] = &[\n");
    for profile in entries(&root)? {
        if !profile.is_dir() || OTHER_FOLDERS.contains(&name(&profile).as_str()) {
            continue;
        }
        for family in entries(&profile)?.iter().filter(|path| path.is_dir()) {
            for case in entries(family)? {
                if has_extension(&case, &["snap", "new", "pending-snap"]) {
                    continue;
                }
                let path = [name(&profile), name(family), name(&case)].join("/");
                // A new case has no snapshot until its test, which needs this crate, has run.
                let snapshot = match case.with_extension("snap") {
                    snapshot if snapshot.exists() => format!("Some(include_str!({snapshot:?}))"),
                    _ => "None".to_owned(),
                };
                writeln!(code, "({path:?}, include_bytes!({case:?}), {snapshot}),")?;
            }
        }
    }
    code.push_str("];\nstatic DEFECTS: &[(&str, &str, &str)] = &[\n");
    for engine in entries(&root.join("defects"))?
        .iter()
        .filter(|path| path.is_dir())
    {
        for file in entries(engine)? {
            let (engine, stem) = (name(engine), name(&file.with_extension("")));
            writeln!(code, "({engine:?}, {stem:?}, include_str!({file:?})),")?;
        }
    }
    code.push_str("];\n");
    Ok(fs::write(
        Path::new(&env::var("OUT_DIR")?).join("embedded.rs"),
        code,
    )?)
}
