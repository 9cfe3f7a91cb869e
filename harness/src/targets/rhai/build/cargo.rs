//! Runs the user's cargo on an adapter's project.

use std::env;
use std::fs::{self, File};
use std::io::{self, BufRead, BufReader};
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

use anyhow::{Context, Result, anyhow, bail};
use indicatif::{ProgressBar, ProgressStyle};
use semver::{Version, VersionReq};
use serde::Deserialize;

use crate::io::console;
use crate::io::text::visible;
use crate::targets::process::Family;

/// How many of the compiler's errors are shown.
const MAX_ERRORS: usize = 2;

/// What `cargo metadata` says of a project.
#[derive(Deserialize)]
pub struct Metadata {
    pub packages: Vec<Package>,
    pub resolve: Resolution,
}

#[derive(Deserialize)]
pub struct Package {
    pub id: String,
    pub name: String,
    #[serde(deserialize_with = "version")]
    pub version: Version,
    /// The registry or repository, which a local crate does not have.
    pub source: Option<String>,
    manifest_path: PathBuf,
    dependencies: Vec<Dependency>,
}

#[derive(Deserialize)]
struct Dependency {
    name: String,
    req: String,
}

fn version<'de, D: serde::Deserializer<'de>>(from: D) -> Result<Version, D::Error> {
    String::deserialize(from)?
        .parse()
        .map_err(serde::de::Error::custom)
}

impl Package {
    /// Whether this version of a dependency meets its requirement.
    pub fn accepts(&self, name: &str, version: &Version) -> bool {
        let mut named = self.dependencies.iter().filter(|it| it.name == name);
        named.all(|it| VersionReq::parse(&it.req).is_ok_and(|req| req.matches(version)))
    }

    pub fn is_published(&self) -> bool {
        (self.source.as_ref()).is_some_and(|source| !source.starts_with("git+"))
    }

    pub fn folder(&self) -> &Path {
        self.manifest_path
            .parent()
            .expect("a manifest is in a folder")
    }
}

#[derive(Deserialize)]
pub struct Resolution {
    pub root: String,
    pub nodes: Vec<Node>,
}

#[derive(Deserialize)]
pub struct Node {
    pub id: String,
    pub features: Vec<String>,
}

/// A line of `cargo --message-format json`.
#[derive(Deserialize)]
#[serde(tag = "reason", rename_all = "kebab-case")]
enum Event {
    CompilerArtifact { executable: Option<PathBuf> },
    CompilerMessage { message: Diagnostic },
}

#[derive(Deserialize)]
struct Diagnostic {
    level: String,
    rendered: String,
}

pub struct Cargo<'a> {
    project: &'a Path,
    /// Shared by all adapters, so that their common dependencies are built once.
    target_folder: PathBuf,
    /// The configuration files of the folder where the command runs, outermost first.
    configuration: Vec<PathBuf>,
}

impl<'a> Cargo<'a> {
    pub fn new(project: &'a Path, target_folder: PathBuf) -> Self {
        Self {
            project,
            target_folder,
            configuration: configuration(project),
        }
    }

    /// Resolves and downloads the dependencies.
    pub fn metadata(&self) -> Result<Metadata> {
        let mut json = String::new();
        let arguments = [
            "metadata",
            "--format-version=1",
            "--filter-platform=host-tuple",
        ];
        self.run(&arguments, |line| json.push_str(line))?;
        serde_json::from_str(&json).context("cannot read the output of `cargo metadata`")
    }

    /// Moves one package to the newest commit that its manifest allows.
    pub fn update(&self, package: &str) -> Result<()> {
        self.run(&["update", package], |_| {})
    }

    /// Resolves the dependencies afresh, and downloads none.
    pub fn lock(&self) -> Result<()> {
        self.run(&["generate-lockfile"], |_| {})
    }

    /// The user's configuration may build for another machine, where an adapter is of no use.
    fn native_target(&self) -> Option<&'static str> {
        let sets_target = |path: &PathBuf| {
            let table: toml::Table = fs::read_to_string(path).ok()?.parse().ok()?;
            table.get("build")?.get("target").map(drop)
        };
        let found = self.configuration.iter().find_map(sets_target);
        found.map(|()| "--target=host-tuple")
    }

    /// Forgets what was built of one package.
    pub fn clean(&self, package_id: &str) -> Result<()> {
        let mut arguments = vec!["clean", "--release", "--package", package_id];
        arguments.extend(self.native_target());
        self.run(&arguments, |_| {})
    }

    /// Builds the adapter, showing progress on standard error, and gives its executable.
    pub fn build(&self, what: &str, flags: &[String], crates: usize) -> Result<PathBuf> {
        console::notice(format!("building {} (the result is cached)", visible(what)));
        let style = ProgressStyle::with_template("{spinner} {elapsed} {bar:30}")?;
        let bar = ProgressBar::new(crates as u64).with_style(style);
        bar.enable_steady_tick(std::time::Duration::from_millis(100));

        let mut arguments = vec!["rustc", "--release", "--message-format=json"];
        arguments.extend(self.native_target());
        arguments.push("--");
        arguments.extend(flags.iter().map(String::as_str));
        let (mut built, mut errors) = (None, Vec::new());
        let ran = self.run(&arguments, |line| match serde_json::from_str(line) {
            Ok(Event::CompilerArtifact { executable }) => {
                built = executable.or(built.take());
                // Build scripts are artifacts too, and the engine itself comes last.
                bar.set_position((bar.position() + 1).min(crates as u64 * 3 / 4));
            }
            Ok(Event::CompilerMessage { message }) if message.level == "error" => {
                errors.push(message.rendered);
            }
            _ => {}
        });
        bar.finish_and_clear();
        if !errors.is_empty() {
            let shown = errors[..errors.len().min(MAX_ERRORS)].concat();
            bail!(
                "the compiler reports {} error(s), beginning with:\n{}",
                errors.len(),
                shown.trim_end()
            );
        }
        ran?;
        built.context("cargo built no executable")
    }

    fn run(&self, arguments: &[&str], mut each_line: impl FnMut(&str)) -> Result<()> {
        let log = self.project.join("cargo.log");
        let mut command = Command::new(env::var_os("CARGO").unwrap_or("cargo".into()));
        for file in &self.configuration {
            command.arg("--config").arg(file);
        }
        command
            .args(["--quiet", "--color=never"])
            .args(arguments)
            .current_dir(self.project)
            .env("CARGO_TARGET_DIR", &self.target_folder)
            .stdin(Stdio::null())
            .stdout(Stdio::piped())
            .stderr(File::create(&log)?);
        let (mut cargo, mut family) =
            Family::found(&mut command).map_err(|error| match error.kind() {
                io::ErrorKind::NotFound => anyhow!("it takes cargo, which is not on the PATH"),
                _ => anyhow!("cannot start cargo: {error}"),
            })?;
        let output = BufReader::new(cargo.stdout.take().expect("piped"));
        output
            .lines()
            .map_while(Result::ok)
            .for_each(|line| each_line(&line));
        let status = cargo.wait();
        family.end(&mut cargo);
        if !status?.success() {
            let said = String::from_utf8_lossy(&fs::read(&log)?).into_owned();
            let cause = said.find("error").map_or(&said[..], |at| &said[at..]);
            bail!("cargo says:\n{}", cause.trim_end());
        }
        Ok(())
    }
}

/// The files that cargo would read in the current folder, and does not read in the project. Running it
/// in the current folder would also bring that folder's toolchain, which may be too old.
fn configuration(project: &Path) -> Vec<PathBuf> {
    let home = env::var_os("CARGO_HOME").map(PathBuf::from);
    let home = home.or_else(|| Some(dirs::home_dir()?.join(".cargo")));
    let current = env::current_dir().unwrap_or_default();
    let folders = current.ancestors().filter(|it| !project.starts_with(it));
    let folders = folders.map(|it| it.join(".cargo"));
    let file = |folder: PathBuf| {
        let files = ["config", "config.toml"].map(|name| folder.join(name));
        files.into_iter().find(|file| file.is_file())
    };
    let folders = folders.filter(|it| Some(it) != home.as_ref());
    let mut files: Vec<_> = folders.filter_map(file).collect();
    files.reverse();
    files
}
