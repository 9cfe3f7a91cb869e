//! Gives modules to the engine's own file resolver.

use std::collections::BTreeMap;
use std::path::{Component, Path, PathBuf};
use std::sync::atomic::{AtomicU64, Ordering};
use std::sync::{Mutex, MutexGuard, PoisonError};
use std::{env, fs, io, process};

use rhai::module_resolvers::FileModuleResolver;
use rhai::{Engine, EvalAltResult, Position};
use throwcheck_spec::boundary::FileResolver;

use super::{Lack, compat, report, values};

/// A temporary folder of modules, which is removed when it is dropped.
pub struct Folder {
    path: PathBuf,
    /// The folder to go back to, and the right to change the current one meanwhile.
    previous: Option<(PathBuf, MutexGuard<'static, ()>)>,
}

impl Folder {
    /// Writes the modules, and gives the engine a new file resolver that finds them.
    pub fn install(
        engine: &mut Engine,
        modules: &BTreeMap<String, String>,
        kind: FileResolver,
    ) -> Result<Self, Lack> {
        let install = |engine: &mut Engine| {
            let mut folder = Self::create()?;
            for (name, source) in modules {
                folder.write(name, source)?;
            }
            let resolver = match kind {
                FileResolver::BasePath => FileModuleResolver::new_with_path(&folder.path),
                FileResolver::Siblings => folder.enter().map(|()| FileModuleResolver::new())?,
            };
            compat::set_resolver(engine, resolver);
            io::Result::Ok(folder)
        };
        install(engine).map_err(|error| format!("the modules cannot be written: {error}"))
    }

    fn create() -> io::Result<Self> {
        static COUNT: AtomicU64 = AtomicU64::new(0);
        loop {
            let number = COUNT.fetch_add(1, Ordering::Relaxed);
            let path = env::temp_dir().join(format!("throwcheck-{}-{number}", process::id()));
            let (path, previous) = (std::path::absolute(path)?, None);
            match fs::create_dir(&path) {
                Err(error) if error.kind() == io::ErrorKind::AlreadyExists => {}
                created => return created.map(|()| Self { path, previous }),
            }
        }
    }

    fn write(&self, name: &str, source: &str) -> io::Result<()> {
        let file = format!("{}.rhai", name.strip_suffix(".rhai").unwrap_or(name));
        let mut parts = Path::new(&file).components();
        if !parts.all(|part| matches!(part, Component::Normal(_) | Component::CurDir)) {
            return Err(io::Error::other(format!("{name:?} leaves the folder")));
        }
        let path = self.path.join(file);
        fs::create_dir_all(path.parent().unwrap_or(&self.path))?;
        fs::write(path, source)
    }

    fn enter(&mut self) -> io::Result<()> {
        static CURRENT_FOLDER: Mutex<()> = Mutex::new(());
        let right = CURRENT_FOLDER
            .lock()
            .unwrap_or_else(PoisonError::into_inner);
        self.previous = Some((env::current_dir()?, right));
        env::set_current_dir(&self.path)
    }
}

impl Drop for Folder {
    fn drop(&mut self) {
        if let Some((previous, _)) = &self.previous {
            env::set_current_dir(previous).ok();
        }
        fs::remove_dir_all(&self.path).ok();
    }
}

/// What a resolver does with an error in a module.
#[derive(Clone, Copy)]
enum Treatment {
    Wraps,
    MovesToImport,
    Passes,
}

/// Treats an error in a module as the engine's file resolver treats one of its kind. That resolver is
/// asked once for each kind, so that an ordinary import costs no file.
pub fn failed_import(
    mut error: Box<EvalAltResult>,
    path: &str,
    at: Position,
) -> Box<EvalAltResult> {
    static ANSWERS: Mutex<BTreeMap<String, Treatment>> = Mutex::new(BTreeMap::new());
    let mut answers = ANSWERS.lock().unwrap_or_else(PoisonError::into_inner);
    let answer = answers.entry(report::kind(&error));
    // Every release wraps every error, so only a fork can say otherwise.
    match answer.or_insert_with_key(|kind| ask(kind).unwrap_or(Treatment::Wraps)) {
        Treatment::Wraps => EvalAltResult::ErrorInModule(path.to_owned(), error, at).into(),
        Treatment::MovesToImport => {
            error.set_position(at);
            error
        }
        Treatment::Passes => error,
    }
}

fn ask(kind: &str) -> Option<Treatment> {
    let source = if kind == "ErrorParsing" {
        "("
    } else {
        "fail()"
    };
    let kind = kind.parse().ok()?;
    drop(values::error(kind).ok()?);
    let mut engine = Engine::new_raw();
    #[allow(deprecated)] // Marked as volatile, yet the one way that every release has.
    engine.register_raw_fn("fail", compat::NO_ARGUMENTS, move |_, _| {
        Err::<(), _>(values::error(kind)?)
    });
    let modules = [("probe".to_owned(), source.to_owned())].into();
    let _folder = Folder::install(&mut engine, &modules, FileResolver::BasePath).ok()?;
    let error = engine.eval::<()>("\nimport \"probe\" as probe;").err()?;
    match &*error {
        EvalAltResult::ErrorInModule(name, ..) if name == "probe" => Some(Treatment::Wraps),
        _ if report::kind(&error) != kind.name() => None,
        _ if error.position().line() == Some(2) => Some(Treatment::MovesToImport),
        _ => Some(Treatment::Passes),
    }
}
