//! Finds out which release of Rhai this program was built with. Rhai has no constant that says so.

use std::cell::Cell;
use std::panic::Location;
use std::path::Path;
use std::{env, fs};

/// The version, from the user's word or else from the folder of Rhai's source.
pub fn version() -> Option<String> {
    env::var("THROWCHECK_RHAI_VERSION").ok().or_else(|| {
        let mut folders = Path::new(source_file()).ancestors();
        let folder = folders.find(|it| it.ends_with("src"))?.parent()?;
        from_name(folder).or_else(|| from_manifest(folder))
    })
}

/// The path of one of Rhai's source files, as the compiler saw it.
fn source_file() -> &'static str {
    /// An empty script that notes who reads it.
    struct Witness(Cell<&'static str>);

    impl AsRef<str> for Witness {
        #[track_caller]
        fn as_ref(&self) -> &str {
            self.0.set(Location::caller().file());
            ""
        }
    }

    let scripts = [Witness(Cell::new(""))];
    let engine = rhai::Engine::new_raw();
    // It lends the script to the tokenizer, which calls `as_ref` itself.
    let _ = engine.compile_scripts_with_scope(&rhai::Scope::new(), &scripts);
    scripts[0].0.get()
}

/// Cargo unpacks a published crate into a folder such as `rhai-1.19.0`.
fn from_name(folder: &Path) -> Option<String> {
    let version = folder.file_name()?.to_str()?.strip_prefix("rhai-")?;
    release(version)
}

/// A vendored copy or a fork has its version only in its manifest.
fn from_manifest(folder: &Path) -> Option<String> {
    let manifest = fs::read_to_string(folder.join("Cargo.toml")).ok()?;
    let package = manifest.split_once("[package]")?.1;
    let line = package.lines().find(|it| it.starts_with("version"))?;
    release(line.split(['"', '-', '+']).nth(1)?)
}

fn release(text: &str) -> Option<String> {
    let numbers: Result<Vec<u64>, _> = text.split('.').map(str::parse).collect();
    matches!(numbers.as_deref(), Ok([1, _, _])).then(|| text.to_owned())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_folders_name_and_its_manifest_agree() {
        let folder = source_file().rsplit_once("src").unwrap().0;
        assert!(version().is_some(), "{folder}");
        assert_eq!(version(), from_manifest(Path::new(folder)));
    }
}
