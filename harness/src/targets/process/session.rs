//! One life of an adapter: lines out, lines back.

use std::ffi::OsString;
use std::process::Command;
use std::time::Duration;

use anyhow::{Context, Result, bail};
use serde::de::DeserializeOwned;
use throwcheck_spec::Request;
use throwcheck_spec::protocol::{self, Greeting, Message, Reply};

use super::{Breakdown, Child};

/// How much of a bad line is quoted, in characters.
const QUOTED: usize = 200;

/// How to start an adapter.
#[derive(Clone, Debug)]
pub struct Launch {
    pub program: OsString,
    pub arguments: Vec<OsString>,
    pub variables: Vec<(&'static str, String)>,
}

impl Launch {
    pub fn new<A: Into<OsString>>(
        program: impl Into<OsString>,
        arguments: impl IntoIterator<Item = A>,
    ) -> Self {
        Self {
            program: program.into(),
            arguments: arguments.into_iter().map(Into::into).collect(),
            variables: Vec::new(),
        }
    }
}

/// A running adapter.
pub struct Session {
    pub child: Child,
}

impl Session {
    /// Starts an adapter, without a word to it.
    pub fn spawn(launch: &Launch) -> Result<Self> {
        let mut command = Command::new(&launch.program);
        command
            .args(&launch.arguments)
            .envs(launch.variables.clone());
        let child = Child::spawn(&mut command);
        Ok(Self {
            child: child.with_context(|| format!("cannot run {:?}", launch.program))?,
        })
    }

    /// Starts an adapter and says hello.
    pub fn start(launch: &Launch, timeout: Duration) -> Result<(Self, Greeting)> {
        let mut session = Self::spawn(launch)?;
        match session.hello(timeout) {
            Ok(greeting) => Ok((session, greeting)),
            Err(breakdown) => {
                let account = breakdown.account(&session.child.stop());
                bail!("asked for its hello, the adapter {account}")
            }
        }
    }

    pub fn hello(&mut self, timeout: Duration) -> Result<Greeting, Breakdown> {
        let protocol = protocol::VERSION;
        self.send([Message::Hello { protocol }]);
        let line = self.receive(timeout)?;
        // Another version's greeting may have any other shape.
        let spoken = serde_json::from_slice::<serde_json::Value>(&line).ok();
        if let Some(spoken) = spoken.and_then(|json| json.get("protocol")?.as_u64())
            && spoken != u64::from(protocol)
        {
            let reason = format!("speaks protocol {spoken}, and this harness speaks {protocol}");
            return Err(Breakdown::Garbled(reason));
        }
        let greeting: Greeting = parse(&line, "greeting")?;
        if greeting.profiles.is_empty() {
            return Err(Breakdown::Garbled(
                "names no profile in `profiles`".to_owned(),
            ));
        }
        Ok(greeting)
    }

    /// Sends requests, numbered from `first_id`.
    pub fn send_runs(&mut self, first_id: u64, requests: &[&Request]) {
        let messages = (first_id..)
            .zip(requests)
            .map(|(id, &request)| Message::Run {
                id,
                request: request.clone(),
            });
        self.send(messages);
    }

    /// Waits for the reply to request `id`.
    pub fn reply(&mut self, id: u64, timeout: Duration) -> Result<Reply, Breakdown> {
        let reply: Reply = parse(&self.receive(timeout)?, "reply")?;
        if reply.id != id {
            let reason = format!("answered request {id} with the wrong id, {}", reply.id);
            return Err(Breakdown::Garbled(reason));
        }
        Ok(reply)
    }

    fn send(&mut self, messages: impl IntoIterator<Item = Message>) {
        let mut lines = Vec::new();
        for message in messages {
            serde_json::to_writer(&mut lines, &message).expect("a message is plain data");
            lines.push(b'\n');
        }
        self.child.send(lines);
    }

    fn receive(&mut self, timeout: Duration) -> Result<Vec<u8>, Breakdown> {
        let mut line = self.child.read_line(timeout)?;
        if line.starts_with("\u{feff}".as_bytes()) {
            line.drain(.."\u{feff}".len());
        }
        Ok(line)
    }
}

fn parse<T: DeserializeOwned>(line: &[u8], what: &str) -> Result<T, Breakdown> {
    serde_json::from_slice(line).map_err(|error| {
        let quoted = shortened(&String::from_utf8_lossy(
            &line[..line.len().min(4 * QUOTED + 1)],
        ));
        let error = shortened(&error.to_string());
        let is_json = serde_json::from_slice::<serde::de::IgnoredAny>(line).is_ok();
        Breakdown::Garbled(match is_json {
            true => format!("wrote a line that is not a {what} ({error}): {quoted}"),
            false => format!("wrote a line that is not JSON ({error}): {quoted}"),
        })
    })
}

fn shortened(text: &str) -> String {
    match text.char_indices().nth(QUOTED) {
        Some((end, _)) => format!("{}…", &text[..end]),
        None => text.to_owned(),
    }
}
