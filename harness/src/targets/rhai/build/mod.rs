//! Builds an adapter around any release or fork of Rhai, with the user's cargo, and caches it.

mod cargo;
mod project;

use std::collections::BTreeSet;
use std::fs::{self, File, TryLockError};
use std::hash::{DefaultHasher, Hash, Hasher};
use std::path::{Path, PathBuf};
use std::time::Duration;
use std::{env, fmt};

use anyhow::{Context, Result};
use semver::Version;
use walkdir::WalkDir;

use crate::io::console;
use crate::io::text::visible;
use cargo::Cargo;
use project::Project;

/// A superseded adapter is kept this long, since a running harness may need to restart it.
const KEEP: Duration = Duration::from_secs(7 * 24 * 60 * 60);

/// Where an engine's source is.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Origin {
    /// In the registry.
    Release(Version),
    /// In the crate at this absolute path.
    Fork(PathBuf),
    /// In a git repository, at the `branch`, `tag` or `rev` of this name, or else at its head.
    Repository {
        url: String,
        reference: Option<(&'static str, String)>,
    },
}

/// What to build.
#[derive(Clone, Debug, Hash)]
pub struct Recipe {
    pub origin: Origin,
    /// The engine's cargo features, beyond its default ones.
    pub features: BTreeSet<String>,
    /// Whether the engine is to be quick to run rather than quick to build.
    pub optimized: bool,
}

impl fmt::Display for Recipe {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.origin {
            Origin::Release(version) => write!(f, "rhai {version}")?,
            Origin::Fork(path) => write!(f, "the rhai at {}", path.display())?,
            Origin::Repository { url, .. } => write!(f, "the rhai at {url}")?,
        }
        let features: Vec<_> = self.features.iter().map(String::as_str).collect();
        match features.is_empty() {
            true => Ok(()),
            false => write!(f, " with {}", features.join(", ")),
        }
    }
}

/// A built adapter.
pub struct Built {
    pub executable: PathBuf,
    /// The release that the engine is, or was forked from.
    pub version: Version,
}

/// The adapter for a recipe, from the cache if it is there and up to date.
pub fn adapter(recipe: &Recipe) -> Result<Built> {
    build(recipe, &cache()?).with_context(|| format!("cannot build {recipe}"))
}

/// The releases that the registry has after one that it also has, oldest first.
pub fn releases_after(known: &Version) -> Result<Vec<Version>> {
    let folder = tempfile::tempdir()?;
    let cargo = Cargo::new(folder.path(), folder.path().join("target"));
    let mut later = Vec::new();
    // Cargo lists no versions, but it picks the newest that a requirement allows.
    loop {
        let below = later.first().map(|next| format!(", <{next}"));
        let requirement = format!(">={known}{}", below.unwrap_or_default());
        let manifest = toml::toml! {
            package = { name = "releases", edition = "2021" }
            lib = { path = "lib.rs" }
            workspace = {}
            dependencies = { rhai = requirement }
        };
        fs::write(folder.path().join("Cargo.toml"), manifest.to_string())?;
        cargo.lock()?;
        let lock: toml::Table = fs::read_to_string(folder.path().join("Cargo.lock"))?.parse()?;
        let mut packages = lock["package"].as_array().into_iter().flatten();
        let engine = packages.find(|package| package["name"].as_str() == Some("rhai"));
        let version = engine.and_then(|engine| engine["version"].as_str());
        match version.context("cargo did not resolve rhai")?.parse()? {
            newest if newest > *known => later.insert(0, newest),
            _ => return Ok(later),
        }
    }
}

fn cache() -> Result<PathBuf> {
    let chosen = env::var_os("THROWCHECK_CACHE").filter(|path| !path.is_empty());
    let folder = chosen
        .map(PathBuf::from)
        .or_else(|| Some(dirs::cache_dir()?.join("throwcheck")))
        .context("there is no cache folder for this user: set THROWCHECK_CACHE")?;
    Ok(std::path::absolute(folder)?)
}

fn project<'a>(recipe: &'a Recipe, cache: &'a Path) -> Project<'a> {
    let name = match &recipe.origin {
        Origin::Release(version) => format!("rhai-{}-{:016x}", slug(version), hash(recipe)),
        _ => format!("fork-{:016x}", hash(recipe)),
    };
    Project::new(recipe, cache, name)
}

/// An adapter's file name holds all that it was made from, and it appears in one step. So finding
/// it takes no lock, and a change of anything leads to another file.
fn executable(project: &Project, recipe: &Recipe, fork_state: u64) -> PathBuf {
    let name = format!("{:016x}", hash(&(project::fingerprint(recipe), fork_state)));
    let path = project.folder.join("bin").join(name);
    path.with_extension(env::consts::EXE_EXTENSION)
}

fn build(recipe: &Recipe, cache: &Path) -> Result<Built> {
    let project = project(recipe, cache);
    let executable = |fork_state| executable(&project, recipe, fork_state);
    if let Origin::Release(version) = &recipe.origin
        && executable(0).is_file()
    {
        return Ok(Built {
            executable: executable(0),
            version: version.clone(),
        });
    }

    let _project_lock = lock(&project.folder)?;
    let cargo = Cargo::new(&project.folder, cache.join("target"));
    if let Origin::Repository { url, .. } = &recipe.origin
        && project.folder.join("Cargo.lock").is_file()
        && cargo.update("rhai").is_err()
    {
        let url = visible(url);
        console::notice(format!(
            "cannot fetch {url}: using the commit that was fetched last"
        ));
    }
    let engine = project.write(&cargo)?;
    let fork_state = match recipe.origin {
        Origin::Release(_) => 0,
        Origin::Fork(_) => state_of(&engine.local_crates)?,
        Origin::Repository { .. } => hash(&engine.source),
    };
    let executable = executable(fork_state);
    if !executable.is_file() {
        // All projects build in one folder.
        let _build_lock = lock(cache)?;
        // Cargo goes by file times, and would miss a file that was put back as it once was.
        for (id, _) in &engine.local_crates {
            cargo.clean(id)?;
        }
        let fresh = cargo.build(&recipe.to_string(), &engine.flags, engine.crates)?;
        publish(&fresh, &executable)?;
    }
    Ok(Built {
        executable,
        version: engine.version,
    })
}

/// Takes the lock under which a folder of the cache is changed. It is released however the process ends.
fn lock(cache: &Path) -> Result<File> {
    let file = fs::create_dir_all(cache)
        .and_then(|()| File::create(cache.join("lock")))
        .with_context(|| format!("cannot write to {} (THROWCHECK_CACHE)", cache.display()))?;
    match file.try_lock() {
        Err(TryLockError::WouldBlock) => {
            let cache = visible(&cache.display().to_string());
            console::notice(format!("waiting for another build in {cache}"));
            file.lock()?;
        }
        other => other?,
    }
    Ok(file)
}

fn publish(fresh: &Path, executable: &Path) -> Result<()> {
    let folder = executable.parent().expect("an adapter is in a folder");
    fs::create_dir_all(folder)?;
    for old in fs::read_dir(folder)?.flatten() {
        let age = old.metadata()?.modified()?.elapsed().unwrap_or_default();
        if age > KEEP {
            fs::remove_file(old.path()).ok();
        }
    }
    let partial = folder.join("partial");
    fs::copy(fresh, &partial)?;
    fs::rename(&partial, executable)
        .with_context(|| format!("cannot write {}", executable.display()))
}

/// A hash of the files that local crates are built from.
fn state_of(crates: &[(String, PathBuf)]) -> Result<u64> {
    let mut hasher = DefaultHasher::new();
    for (_, folder) in crates {
        let files = WalkDir::new(folder).sort_by_file_name().follow_links(true);
        let files = files.into_iter().filter_entry(|entry| {
            let hidden = entry.file_name().as_encoded_bytes().starts_with(b".");
            let built = entry.path().join("CACHEDIR.TAG").exists();
            entry.depth() == 0 || !(hidden || built)
        });
        for file in files.flatten().filter(|entry| entry.file_type().is_file()) {
            let path = file.path();
            let extension = path.extension().unwrap_or_default();
            if extension == "rs" || extension == "toml" || path.starts_with(folder.join("src")) {
                let bytes =
                    fs::read(path).with_context(|| format!("cannot read {}", path.display()))?;
                (path, bytes).hash(&mut hasher);
            }
        }
    }
    Ok(hasher.finish())
}

/// A version in a form that suits a package's name.
fn slug(version: &Version) -> String {
    version.to_string().replace(['.', '+'], "_")
}

fn hash(value: &impl Hash) -> u64 {
    let mut hasher = DefaultHasher::new();
    value.hash(&mut hasher);
    hasher.finish()
}
