//! Writes the cargo project of an adapter, stepping round what keeps old releases from building.

use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, ensure};
use semver::Version;
use throwcheck_rhai::internal::SOURCES;
use toml::{Table, toml};
use walkdir::WalkDir;

use super::cargo::{Cargo, Metadata, Package};
use super::{Origin, Recipe};
use crate::targets::rhai::releases::{FIRST_WITH_TRY, LINKED};

/// Turns the driver's library into a program. The user's RUSTFLAGS may deny warnings, and which arise
/// depends on the release.
const MAIN: (&str, &str) = (
    "#![allow(warnings)]\n",
    "fn main() -> std::process::ExitCode { internal::serve_stock() }\n",
);

const SPEC: &str = "throwcheck-spec";

const SPEC_MANIFEST: &str = r#"package = { name = "throwcheck-spec", edition = "2024" }
dependencies.serde = { version = "1", features = ["derive"] }
lints.rust.warnings = "allow"
"#;

/// Old releases accept later versions of `rhai_codegen` with which they do not compile. Each row
/// gives the version for the releases before the one that it names.
const CODEGEN_BEFORE: &[(Version, &str)] = &[
    (Version::new(0, 19, 6), "0.2.0"),
    (Version::new(0, 20, 3), "0.3.6"),
    (Version::new(1, 0, 1), "0.4.1"),
    (Version::new(1, 1, 1), "1.0.0"),
    (Version::new(1, 2, 0), "1.1.0"),
    (Version::new(1, 4, 0), "1.2.0"),
    (Version::new(1, 6, 1), "1.3.0"),
    (Version::new(1, 8, 0), "1.4.0"),
    (Version::new(1, 9, 0), "1.4.1"),
    (Version::new(1, 12, 0), "1.4.2"),
    (Version::new(1, 17, 0), "1.6.0"),
    (Version::new(1, 23, 0), "2.2.0"),
    (Version::new(1, 25, 0), "3.1.0"),
    (Version::new(1, 28, 0), "3.3.0"),
];

/// Before this release, the code that `rhai_codegen` emits breaks today's rules of macro hygiene.
const HYGIENIC: Version = Version::new(1, 8, 0);

/// Stands in for `quote_spanned!`, whose spans hide the generated variables from each other.
const UNSPANNED: &str = "macro_rules! unspanned {
    ($span:expr => $($tokens:tt)*) => {{ let _ = $span; quote::quote!($($tokens)*) }};
}
";

/// `smartstring` 0.2 counts on a layout that `String` no longer has, and corrupts memory. This
/// crate takes its name and forwards to its successor.
const SMARTSTRING: [(&str, &str); 2] = [
    (
        "Cargo.toml",
        r#"package = { name = "smartstring", version = "0.2.99", edition = "2021" }
dependencies.successor = { package = "smartstring", version = "1" }
features = { std = [], serde = ["successor/serde"] }
"#,
    ),
    ("src/lib.rs", "pub use successor::*;\n"),
];

/// The releases in which the API that the driver uses changed.
const API_CHANGES: &[(u64, u64)] = &[(0, 20), (1, 4), (1, 12)];

/// All that the harness puts into an adapter.
pub fn fingerprint(recipe: &Recipe) -> impl std::hash::Hash {
    let sources = (SOURCES, throwcheck_spec::SOURCES, MAIN, SPEC_MANIFEST);
    (recipe, sources, CODEGEN_BEFORE, API_CHANGES)
}

/// What is known of an engine once its project is resolved.
pub struct Engine {
    pub version: Version,
    /// Its registry, or its repository and commit.
    pub source: Option<String>,
    /// The compiler flags that tell the driver of its release and features.
    pub flags: Vec<String>,
    /// The id and folder of each crate of a fork.
    pub local_crates: Vec<(String, PathBuf)>,
    /// How many crates there are to build.
    pub crates: usize,
}

pub struct Project<'a> {
    recipe: &'a Recipe,
    cache: &'a Path,
    name: String,
    pub folder: PathBuf,
}

impl<'a> Project<'a> {
    pub fn new(recipe: &'a Recipe, cache: &'a Path, name: String) -> Self {
        let folder = cache.join("adapters").join(&name);
        Self {
            recipe,
            cache,
            name,
            folder,
        }
    }

    /// Writes the project and resolves its dependencies.
    pub fn write(&self, cargo: &Cargo) -> Result<Engine> {
        self.write_sources()?;
        let (package, mut manifest) = self.manifest()?;
        let resolve = |manifest: &Table| self.resolve(cargo, manifest);
        let mut metadata = resolve(&manifest)?;
        let engine = find(&metadata, &package)?;
        ensure!(
            engine.is_published() || !matches!(self.recipe.origin, Origin::Release(_)),
            "the cargo configuration patches this release: name the patch as a fork"
        );
        let version = release_of(engine);
        let mut patches = Table::new();
        if find(&metadata, "smartstring").is_ok_and(|package| package.version.major == 0) {
            let folder = self.cache.join("smartstring");
            for (name, text) in SMARTSTRING {
                write_if_changed(&folder.join(name), text.as_bytes())?;
            }
            let path = text_of(&folder)?;
            patches.extend(toml! { smartstring.path = path });
        }
        // A fork may bring its own `rhai_codegen`, or ask for a later one.
        if find(&metadata, "rhai_codegen").is_ok_and(Package::is_published)
            && let Some((_, pin)) = CODEGEN_BEFORE.iter().find(|(before, _)| version < *before)
            && engine.accepts("rhai_codegen", &pin.parse()?)
        {
            let dependencies = manifest["dependencies"].as_table_mut().expect("a table");
            dependencies.insert("rhai_codegen".into(), format!("={pin}").into());
            metadata = resolve(&manifest)?;
            if version < HYGIENIC {
                let path = text_of(&self.mend_codegen(find(&metadata, "rhai_codegen")?)?)?;
                patches.extend(toml! { rhai_codegen.path = path });
            }
        }
        if !patches.is_empty() {
            manifest.extend(toml! { patch.crates-io = patches });
            // Cargo prefers a locked version to a patch.
            fs::remove_file(self.folder.join("Cargo.lock"))?;
            resolve(&manifest)?;
        }
        describe(&metadata, find(&metadata, &package)?)
    }

    /// The driver becomes the project's own source, so that the flags of `cargo rustc` reach it.
    fn write_sources(&self) -> Result<()> {
        let (source, spec) = (self.folder.join("src"), self.spec_folder());
        for &(name, text) in SOURCES {
            match name {
                "lib.rs" => {
                    let main = [MAIN.0, text, MAIN.1].concat();
                    write_if_changed(&source.join("main.rs"), main.as_bytes())?;
                }
                _ => write_if_changed(&source.join(name), text.as_bytes())?,
            }
        }
        for (name, text) in
            (throwcheck_spec::SOURCES.iter()).chain(&[("Cargo.toml", SPEC_MANIFEST)])
        {
            write_if_changed(&spec.join(name), text.as_bytes())?;
        }
        Ok(())
    }

    /// Shared by all projects, so that the protocol's types are built once.
    fn spec_folder(&self) -> PathBuf {
        let hash = super::hash(&(throwcheck_spec::SOURCES, SPEC_MANIFEST));
        self.cache.join(SPEC).join(format!("{hash:016x}"))
    }

    fn resolve(&self, cargo: &Cargo, manifest: &Table) -> Result<Metadata> {
        let text = manifest.to_string();
        write_if_changed(&self.folder.join("Cargo.toml"), text.as_bytes())?;
        // Cargo takes a yanked crate only from a lock file. A yanked release may need others.
        let mut lock = String::new();
        loop {
            let resolved = cargo.metadata();
            let said = resolved.as_ref().err().map(ToString::to_string);
            match said.as_deref().and_then(lock_entry_for_yanked) {
                Some(entry) if !lock.contains(&entry) => lock.push_str(&entry),
                _ => return resolved,
            }
            fs::write(self.folder.join("Cargo.lock"), &lock)?;
        }
    }

    /// The name of the engine's package, and the manifest.
    fn manifest(&self) -> Result<(String, Table)> {
        let (package, mut engine) = match &self.recipe.origin {
            Origin::Release(version) => {
                let requirement = format!("={version}");
                ("rhai".to_owned(), toml! { version = requirement })
            }
            Origin::Fork(folder) => {
                let path = text_of(folder)?;
                (package_name(folder)?, toml! { path = path })
            }
            Origin::Repository { url, reference } => {
                let keys = reference.clone().into_iter().chain([("git", url.clone())]);
                let keys = keys.map(|(key, value)| (key.to_owned(), value.into()));
                ("rhai".to_owned(), keys.collect())
            }
        };
        engine.insert("package".into(), package.as_str().into());
        let features = self.recipe.features.iter().cloned();
        engine.insert("features".into(), features.collect::<Vec<_>>().into());
        let (name, spec) = (self.name.as_str(), text_of(&self.spec_folder())?);
        let level = if self.recipe.optimized { 3 } else { 0 };
        // The release profile has no debug assertions or overflow checks, as embedders ship it.
        let manifest = toml! {
            [package]
            name = name
            edition = "2024"

            [workspace]

            [dependencies]
            rhai = engine
            serde_json = "1"
            throwcheck-spec = { path = spec }

            [profile.release]
            opt-level = level
            panic = "unwind"
        };
        Ok((package, manifest))
    }

    /// Makes a copy of `rhai_codegen` that emits unspanned tokens.
    fn mend_codegen(&self, codegen: &Package) -> Result<PathBuf> {
        let copy = self.cache.join("codegen").join(codegen.version.to_string());
        for entry in WalkDir::new(codegen.folder()) {
            let entry = entry?;
            let relative = entry.path().strip_prefix(codegen.folder())?;
            if relative == Path::new("src/function.rs") {
                let mended = fs::read_to_string(entry.path())?
                    .replace("quote_spanned!", "unspanned!")
                    .replacen("use quote::", &format!("{UNSPANNED}use quote::"), 1);
                write_if_changed(&copy.join(relative), mended.as_bytes())?;
            } else if entry.file_type().is_file() {
                write_if_changed(&copy.join(relative), &fs::read(entry.path())?)?;
            }
        }
        Ok(copy)
    }
}

/// The entry of a lock file for the crate that cargo refused as yanked, if that is what it said.
fn lock_entry_for_yanked(said: &str) -> Option<String> {
    let name = said.split_once("requirement `")?.1.split(' ').next()?;
    let version = said.rsplit_once(" is yanked")?.0.rsplit(' ').next()?;
    let source = "registry+https://github.com/rust-lang/crates.io-index";
    Some(format!(
        "[[package]]\nname = {name:?}\nversion = {version:?}\nsource = {source:?}\n"
    ))
}

fn describe(metadata: &Metadata, engine: &Package) -> Result<Engine> {
    let resolution = &metadata.resolve;
    let node = resolution.nodes.iter().find(|node| node.id == engine.id);
    let features = &node.context("cargo did not resolve the engine")?.features;
    let version = release_of(engine);
    let features = features.iter().map(String::as_str).chain(["engine"]);
    let later = (API_CHANGES.iter()).filter(|&&change| (version.major, version.minor) < change);
    let flags = (features.map(|name| format!("--cfg=feature={name:?}")))
        .chain(later.map(|(major, minor)| format!("--cfg=rhai_before=\"{major}.{minor}\"")))
        .chain(["--cfg=on_demand".to_owned()]);
    let local = metadata.packages.iter();
    let is_ours = |package: &Package| package.id == resolution.root || package.name == SPEC;
    let local = local.filter(|package| package.source.is_none() && !is_ours(package));
    Ok(Engine {
        version: version.clone(),
        source: engine.source.clone(),
        flags: flags.collect(),
        local_crates: local
            .map(|package| (package.id.clone(), package.folder().to_owned()))
            .collect(),
        crates: resolution.nodes.len(),
    })
}

/// The release that an engine is, or was forked from. A fork that has a name or numbers of its own
/// is taken to be of today's Rhai.
fn release_of(engine: &Package) -> Version {
    let Version {
        major,
        minor,
        patch,
        ..
    } = engine.version;
    let release = Version::new(major, minor, patch);
    match engine.name == "rhai" && release >= FIRST_WITH_TRY {
        true => release,
        false => LINKED,
    }
}

fn find<'a>(metadata: &'a Metadata, name: &str) -> Result<&'a Package> {
    let found = metadata
        .packages
        .iter()
        .find(|package| package.name == name);
    found.with_context(|| format!("cargo did not resolve {name}"))
}

/// A fork may have been published under another name.
fn package_name(folder: &Path) -> Result<String> {
    let path = folder.join("Cargo.toml");
    let read = || -> Result<String> {
        let manifest: Table = fs::read_to_string(&path)?.parse()?;
        let name = manifest
            .get("package")
            .and_then(|package| package.get("name")?.as_str());
        Ok(name
            .context("it has no package: name the folder of the engine's own crate")?
            .to_owned())
    };
    read().with_context(|| format!("cannot use {}", path.display()))
}

fn text_of(path: &Path) -> Result<String> {
    let text = path.to_str().map(str::to_owned);
    text.with_context(|| {
        format!(
            "cargo needs a path in UTF-8, which {} is not",
            path.display()
        )
    })
}

/// Leaves an unchanged file alone, or cargo would rebuild it. Another build may be reading the file, so
/// it appears in one step.
fn write_if_changed(path: &Path, bytes: &[u8]) -> Result<()> {
    if fs::read(path).is_ok_and(|old| old == bytes) {
        return Ok(());
    }
    let partial = path.with_extension(format!("{}.partial", std::process::id()));
    fs::create_dir_all(path.parent().expect("a file is in a folder"))
        .and_then(|()| fs::write(&partial, bytes))
        .and_then(|()| fs::rename(&partial, path))
        .with_context(|| format!("cannot write {}", path.display()))
}
