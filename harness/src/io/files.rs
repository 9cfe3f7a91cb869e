//! Reading and writing the user's files. Every error names the file.

use std::fs::{self, File};
use std::io::{self, Read, Write};
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, bail};
use tempfile::NamedTempFile;
use throwcheck_reference::MAX_SOURCE_BYTES;
use throwcheck_spec::Profile;

/// The largest list or snapshot that is read, in bytes.
const MAX_DATA_BYTES: usize = 16 << 20;

/// The largest output of a shard that is read, in bytes.
const MAX_RESULT_BYTES: usize = 128 << 20;

/// The deepest nesting of brackets in a script that is read.
pub const MAX_NESTING: usize = 10_000;

/// How a path is shown. `-` is standard input.
pub fn name(path: &Path) -> String {
    if path == "-" {
        "standard input".to_owned()
    } else {
        path.display().to_string()
    }
}

fn read_up_to(path: &Path, limit: usize) -> Result<String> {
    let input: Box<dyn Read> = if path == "-" {
        Box::new(io::stdin())
    } else {
        Box::new(File::open(path)?)
    };
    // UTF-16 takes up to twice the bytes of the same text, and a mark.
    let most = 2 * limit + 2;
    let size = path.metadata().map_or(0, |it| it.len());
    let is_known_too_large = size > most as u64;
    // With room for one byte more, the file is read in one go.
    let room = if is_known_too_large { 0 } else { size + 1 };
    let mut bytes = Vec::with_capacity(room as usize);
    if !is_known_too_large && input.take(most as u64 + 1).read_to_end(&mut bytes)? <= most {
        let text = throwcheck_corpus::decode(&bytes)?;
        if text.len() <= limit {
            return Ok(text);
        }
    }
    bail!("it is larger than the limit of {} MiB", limit >> 20)
}

/// Reads a list or a snapshot, in any encoding that people save text in.
pub fn read_text(path: &Path) -> Result<String> {
    read_up_to(path, MAX_DATA_BYTES).with_context(|| format!("cannot read {}", name(path)))
}

/// Reads what a command printed with `--json`.
pub fn read_results(path: &Path) -> Result<String> {
    read_up_to(path, MAX_RESULT_BYTES).with_context(|| format!("cannot read {}", name(path)))
}

/// Reads a script. As in Rhai's own loader, a shebang line is emptied, so lines keep their numbers.
pub fn read_script(path: &Path) -> Result<String> {
    let read = || {
        let mut source = read_up_to(path, MAX_SOURCE_BYTES)?;
        if source.starts_with("#!") {
            source.drain(..source.find('\n').unwrap_or(source.len()));
        }
        if nesting(&source) > MAX_NESTING {
            bail!("its brackets nest deeper than the limit of {MAX_NESTING}");
        }
        Ok(source)
    };
    read().with_context(|| format!("cannot read {}", name(path)))
}

/// The deepest nesting of brackets outside comments and double quotes. Each engine has a far lower
/// limit of its own, so a rough count does.
fn nesting(source: &str) -> usize {
    let (mut depth, mut deepest, mut rest) = (0_usize, 0, source.as_bytes());
    let behind = |text: &'_ [u8], end: &[u8]| {
        let found = text.windows(end.len()).position(|it| it == end);
        found.map_or(text.len(), |at| at + end.len())
    };
    while let [first, others @ ..] = rest {
        let skipped = match (first, others) {
            (b'/', [b'/', ..]) | (b'#', [b' ', ..]) => behind(others, b"\n"),
            (b'/', [b'*', comment @ ..]) => 1 + behind(comment, b"*/"),
            (b'"', _) => (others.iter().position(|it| b"\"\n".contains(it)))
                .map_or(others.len(), |at| at + 1),
            _ => 0,
        };
        match first {
            b'(' | b'[' | b'{' => depth += 1,
            b')' | b']' | b'}' => depth = depth.saturating_sub(1),
            _ => {}
        }
        (deepest, rest) = (deepest.max(depth), &others[skipped..]);
    }
    deepest
}

/// The profile that a file's extension implies.
pub fn profile_of(path: &Path) -> Option<Profile> {
    Profile::from_extension(path.extension()?.to_str()?)
}

/// The files in a folder and below it, in order, or why one cannot be seen. Hidden files, such as
/// an editor's, are left out.
pub fn files_in(folder: &Path) -> impl Iterator<Item = Result<PathBuf, walkdir::Error>> {
    let is_shown = |it: &walkdir::DirEntry| {
        it.depth() == 0 || !it.file_name().as_encoded_bytes().starts_with(b".")
    };
    let walk = walkdir::WalkDir::new(folder)
        .follow_links(true)
        .sort_by_file_name();
    walk.into_iter()
        .filter_entry(is_shown)
        .filter_map(move |entry| match entry {
            Ok(entry) => entry.file_type().is_file().then(|| Ok(entry.into_path())),
            // A link that leads nowhere fails before its name is looked at.
            Err(error)
                if error.depth() > 0
                    && error
                        .path()
                        .and_then(Path::file_name)
                        .is_some_and(|it| it.as_encoded_bytes().starts_with(b".")) =>
            {
                None
            }
            Err(error) => Some(Err(error)),
        })
}

/// The scripts among them.
pub fn scripts_in(folder: &Path) -> Result<Vec<PathBuf>> {
    let files: Result<Vec<_>, _> = files_in(folder).collect();
    let mut files = files.with_context(|| format!("cannot read {}", name(folder)))?;
    files.retain(|path| profile_of(path).is_some());
    Ok(files)
}

/// The path of a file within a folder, with `/` between its parts on every system.
pub fn relative_name(path: &Path, folder: &Path) -> String {
    let parts = path.strip_prefix(folder).unwrap_or(path).iter();
    parts
        .map(|part| part.to_string_lossy())
        .collect::<Vec<_>>()
        .join("/")
}

/// Fails now, rather than after long work, if no file can be written at this path.
pub fn check_writable(path: &Path) -> Result<()> {
    let check = || -> io::Result<()> {
        match path.metadata() {
            Ok(metadata) if metadata.is_dir() => Err(io::ErrorKind::IsADirectory.into()),
            _ if is_stream(path) => Ok(()),
            _ => draft_beside(path).map(drop),
        }
    };
    check().with_context(|| format!("cannot write {}", path.display()))
}

/// Whether a path is a device, a pipe or an open descriptor, which must not be replaced.
fn is_stream(path: &Path) -> bool {
    ["/dev/fd", "/dev/stdout", "/dev/stderr", "/proc/self/fd"]
        .iter()
        .any(|it| path.starts_with(it))
        || path.metadata().is_ok_and(|metadata| !metadata.is_file())
}

/// The file that writing to a path would replace, if any, however the path is spelled.
pub fn destination(path: &Path) -> Option<PathBuf> {
    let in_folder = || {
        Some(
            std::path::absolute(path)
                .ok()?
                .parent()?
                .canonicalize()
                .ok()?
                .join(path.file_name()?),
        )
    };
    path.canonicalize()
        .ok()
        .or_else(in_folder)
        .filter(|_| !is_stream(path))
}

/// An empty file that can take the place of `path`, and the place that `path` leads to.
fn draft_beside(path: &Path) -> io::Result<(NamedTempFile, PathBuf)> {
    let path = path.canonicalize().or_else(|_| std::path::absolute(path))?;
    let folder = path.parent().unwrap_or(&path);
    fs::create_dir_all(folder)?;
    let draft = tempfile::Builder::new().make_in(folder, |path| File::create_new(path))?;
    Ok((draft, path))
}

/// Writes a file whole or not at all, making its folder if need be.
pub fn write(path: &Path, contents: impl AsRef<[u8]>) -> Result<()> {
    let write = || -> io::Result<()> {
        if is_stream(path) {
            return File::options()
                .append(true)
                .open(path)?
                .write_all(contents.as_ref());
        }
        let (mut draft, path) = draft_beside(path)?;
        if let Ok(old) = path.metadata() {
            draft.as_file().set_permissions(old.permissions())?;
        }
        draft.write_all(contents.as_ref())?;
        draft.persist(&path)?;
        Ok(())
    };
    write().with_context(|| format!("cannot write {}", path.display()))
}
