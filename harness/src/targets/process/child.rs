//! A child process that cannot block the harness, flood it or outlive it.

use std::fmt;
use std::io::{self, Read, Write};
use std::process::{self, Command, ExitStatus, Stdio};
use std::sync::mpsc::{self, Receiver, RecvTimeoutError, Sender};
use std::sync::{Arc, Mutex, PoisonError};
use std::thread::{self, JoinHandle};
use std::time::{Duration, Instant};

use throwcheck_spec::{Ending, Outcome};

use super::family::Family;

/// The most output that is read in answer to one request.
pub const MAX_OUTPUT_BYTES: usize = 16 << 20;

/// The most memory that a child and its descendants may occupy. Only Linux lets us watch this.
pub const MAX_MEMORY_BYTES: u64 = 2 << 30;

/// How much of the end of standard error is kept.
const STDERR_BYTES: usize = 2000;

/// How often a silent child is looked at.
const TICK: Duration = Duration::from_millis(50);

/// How long a child that has closed its output or its input gets to finish.
const GRACE: Duration = Duration::from_millis(500);

/// Why a child gave no answer.
#[derive(Debug)]
pub enum Breakdown {
    /// It ended, or closed its output and was then stopped.
    Ended(Option<ExitStatus>),
    /// It was still silent after this long.
    TimedOut(Duration),
    /// It wrote more than `MAX_OUTPUT_BYTES`.
    Flooded,
    /// It occupied more than `MAX_MEMORY_BYTES`.
    OutOfMemory,
    /// What it wrote is not an answer, for this reason.
    Garbled(String),
}

impl fmt::Display for Breakdown {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Ended(Some(status)) => write!(f, "ended without answering ({status})"),
            Self::Ended(None) => write!(f, "closed its standard output without answering"),
            Self::TimedOut(limit) => write!(f, "gave no answer within {limit:?}"),
            Self::Flooded => write!(f, "wrote more than {} MiB", MAX_OUTPUT_BYTES >> 20),
            Self::OutOfMemory => {
                write!(f, "used more than {} GiB of memory", MAX_MEMORY_BYTES >> 30)
            }
            Self::Garbled(reason) => f.write_str(reason),
        }
    }
}

impl Breakdown {
    /// The result of the script that was running, given the end of the child's standard error.
    pub fn outcome(&self, stderr: &str) -> Outcome {
        let ending = match self {
            Self::TimedOut(_) => Ending::TimedOut,
            _ => Ending::Crashed,
        };
        Outcome::because(ending, self.account(stderr))
    }

    /// What the child did, with the end of its standard error.
    pub fn account(&self, stderr: &str) -> String {
        match stderr.trim() {
            "" => self.to_string(),
            stderr => format!("{self}\nits standard error ends:\n{stderr}"),
        }
    }
}

/// A running program. Dropping it ends the program and all that it started.
pub struct Child {
    process: process::Child,
    family: Family,
    input: Option<Sender<Vec<u8>>>,
    output: Receiver<Vec<u8>>,
    /// Output that has been received and not yet handed on.
    pending: Vec<u8>,
    stderr: Arc<Mutex<Vec<u8>>>,
    stderr_reader: JoinHandle<()>,
}

impl Child {
    /// Starts a command with all three of its streams piped.
    pub fn spawn(command: &mut Command) -> io::Result<Self> {
        Self::spawn_keeping(command, STDERR_BYTES)
    }

    /// Like [`spawn`](Self::spawn), but keeps this much of the end of standard error.
    pub fn spawn_keeping(command: &mut Command, stderr_bytes: usize) -> io::Result<Self> {
        command
            .stdin(Stdio::piped())
            .stdout(Stdio::piped())
            .stderr(Stdio::piped());
        let (mut process, family) = Family::found(command)?;
        let mut stdin = process.stdin.take().expect("piped");
        let stdout = process.stdout.take().expect("piped");
        let stderr = process.stderr.take().expect("piped");

        let (input, to_write) = mpsc::channel::<Vec<u8>>();
        helper(move || {
            to_write
                .iter()
                .try_for_each(|bytes| stdin.write_all(&bytes))
                .ok();
        })?;
        let (received, output) = mpsc::sync_channel(4);
        helper(move || drain(stdout, |bytes| received.send(bytes.to_vec()).is_ok()))?;
        let tail = Arc::new(Mutex::new(Vec::new()));
        let kept = Arc::clone(&tail);
        let stderr_reader = helper(move || {
            drain(stderr, |bytes| {
                let mut kept = kept.lock().unwrap_or_else(PoisonError::into_inner);
                kept.extend_from_slice(bytes);
                let excess = kept.len().saturating_sub(stderr_bytes);
                kept.drain(..excess);
                true
            });
        })?;
        Ok(Self {
            process,
            family,
            input: Some(input),
            output,
            pending: Vec::new(),
            stderr: tail,
            stderr_reader,
        })
    }

    /// Queues bytes for standard input. A child that does not read them shows as a silent one.
    pub fn send(&mut self, bytes: impl Into<Vec<u8>>) {
        if let Some(input) = &self.input {
            input.send(bytes.into()).ok();
        }
    }

    /// Closes standard input, after what is queued.
    pub fn close_input(&mut self) {
        self.input = None;
    }

    /// The next line of standard output that is not blank, without its line end.
    pub fn read_line(&mut self, timeout: Duration) -> Result<Vec<u8>, Breakdown> {
        let mut watch = Watch::new(timeout);
        let (mut start, mut searched) = (0, 0);
        loop {
            while let Some(at) = self.pending[searched..]
                .iter()
                .position(|&byte| byte == b'\n')
            {
                searched += at + 1;
                let line = self.pending[start..searched].trim_ascii_end();
                if !line.is_empty() {
                    let line = line.to_vec();
                    self.pending.drain(..searched);
                    return Ok(line);
                }
                start = searched;
            }
            searched = self.pending.len();
            self.receive(&mut watch)?;
        }
    }

    /// Standard output up to `end`, after which the child waits for input.
    pub fn read_until(&mut self, end: &[u8], timeout: Duration) -> Result<Vec<u8>, Breakdown> {
        let mut watch = Watch::new(timeout);
        while !self.pending.ends_with(end) {
            self.receive(&mut watch)?;
        }
        self.pending.truncate(self.pending.len() - end.len());
        Ok(std::mem::take(&mut self.pending))
    }

    /// Closes standard input and reads standard output to its end. The output so far is given
    /// even when the child breaks down.
    pub fn read_to_end(&mut self, timeout: Duration) -> (Vec<u8>, Result<ExitStatus, Breakdown>) {
        self.close_input();
        let mut watch = Watch::new(timeout);
        let status = loop {
            match self.receive(&mut watch) {
                Ok(()) => {}
                Err(Breakdown::Ended(Some(status))) => break Ok(status),
                Err(breakdown) => break Err(breakdown),
            }
        };
        (std::mem::take(&mut self.pending), status)
    }

    /// The end of what has been written to standard error since the last call.
    pub fn take_stderr(&mut self) -> String {
        let mut kept = self.stderr.lock().unwrap_or_else(PoisonError::into_inner);
        String::from_utf8_lossy(&std::mem::take(&mut *kept)).into_owned()
    }

    /// Closes standard input, and gives the child's status if it then ends by itself.
    pub fn ask_to_end(&mut self) -> Option<ExitStatus> {
        self.close_input();
        self.wait_briefly()
    }

    /// Ends the child, and gives the end of its standard error.
    pub fn stop(mut self) -> String {
        self.family.end(&mut self.process);
        within_grace(|| self.stderr_reader.is_finished().then_some(()));
        self.take_stderr()
    }

    /// Waits for more output and adds it to what is pending.
    fn receive(&mut self, watch: &mut Watch) -> Result<(), Breakdown> {
        if self.pending.len() > MAX_OUTPUT_BYTES {
            return Err(Breakdown::Flooded);
        }
        let mut status = None;
        loop {
            let elapsed = watch.start.elapsed();
            if elapsed >= watch.next_look {
                watch.next_look = elapsed + TICK;
                if self.family.memory() > MAX_MEMORY_BYTES {
                    return Err(Breakdown::OutOfMemory);
                }
            }
            if elapsed > watch.timeout || crate::io::interrupt::has_come() {
                return Err(Breakdown::TimedOut(watch.timeout));
            }
            match self
                .output
                .recv_timeout(if status.is_some() { GRACE } else { TICK })
            {
                Ok(bytes) => {
                    self.pending.extend_from_slice(&bytes);
                    return Ok(());
                }
                Err(RecvTimeoutError::Disconnected) => {
                    return Err(Breakdown::Ended(self.wait_briefly()));
                }
                // Something that the child started is keeping its output open.
                Err(RecvTimeoutError::Timeout) if status.is_some() => {
                    return Err(Breakdown::Ended(status));
                }
                Err(RecvTimeoutError::Timeout) => status = self.process.try_wait().ok().flatten(),
            }
        }
    }

    fn wait_briefly(&mut self) -> Option<ExitStatus> {
        within_grace(|| self.process.try_wait().ok().flatten())
    }
}

impl Drop for Child {
    fn drop(&mut self) {
        self.family.end(&mut self.process);
    }
}

/// The clock of one wait.
struct Watch {
    start: Instant,
    timeout: Duration,
    next_look: Duration,
}

impl Watch {
    fn new(timeout: Duration) -> Self {
        Self {
            start: Instant::now(),
            timeout,
            next_look: TICK,
        }
    }
}

fn helper(work: impl FnOnce() + Send + 'static) -> io::Result<JoinHandle<()>> {
    thread::Builder::new().stack_size(256 << 10).spawn(work)
}

/// Hands what a stream yields to `take`, until either has had enough.
fn drain(mut stream: impl Read, mut take: impl FnMut(&[u8]) -> bool) {
    let mut buffer = vec![0; 64 << 10];
    loop {
        match stream.read(&mut buffer) {
            Ok(count) if count > 0 && take(&buffer[..count]) => {}
            Err(error) if error.kind() == io::ErrorKind::Interrupted => {}
            _ => return,
        }
    }
}

fn within_grace<T>(mut check: impl FnMut() -> Option<T>) -> Option<T> {
    let start = Instant::now();
    loop {
        match check() {
            None if start.elapsed() < GRACE => thread::sleep(Duration::from_millis(1)),
            result => return result,
        }
    }
}
