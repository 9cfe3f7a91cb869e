//! Any target as an adapter.

use std::io::{BufRead, Read, Write};

use anyhow::{Result, bail};
use serde_json::json;
use throwcheck_spec::protocol::{Greeting, Message, Reply};
use throwcheck_spec::{Ending, Outcome, Request};

use crate::targets::Target;

/// The longest request that is read.
const MAX_REQUEST_BYTES: u64 = 64 << 20;

/// Answers requests until the input ends. A line that is not a request gets `{"error": …}`.
pub fn serve(
    target: &mut dyn Target,
    mut input: impl BufRead,
    mut output: impl Write,
) -> Result<()> {
    let mut line = Vec::new();
    loop {
        line.clear();
        match input
            .by_ref()
            .take(MAX_REQUEST_BYTES)
            .read_until(b'\n', &mut line)? as u64
        {
            0 => return Ok(()),
            MAX_REQUEST_BYTES => bail!("a request is longer than {} MiB", MAX_REQUEST_BYTES >> 20),
            _ if line.trim_ascii().is_empty() => continue,
            _ => {}
        }
        let mut answer = match serde_json::from_slice(&line) {
            Ok(Message::Hello { .. }) => {
                serde_json::to_vec(&Greeting::from(target.description().clone()))
            }
            Ok(Message::Run { id, request }) => serde_json::to_vec(&run(target, id, &request)?),
            Err(error) => {
                let json = serde_json::from_slice::<serde_json::Value>(&line).unwrap_or_default();
                let error = format!("not a request: {error}");
                serde_json::to_vec(&json!({ "id": json.get("id"), "error": error }))
            }
        }?;
        answer.push(b'\n');
        match output.write_all(&answer).and_then(|()| output.flush()) {
            Err(error) if error.kind() == std::io::ErrorKind::BrokenPipe => return Ok(()),
            other => other?,
        }
    }
}

fn run(target: &mut dyn Target, id: u64, request: &Request) -> Result<Reply> {
    if let Some(lack) = target.description().lacks(request) {
        let reason = format!("the target lacks {lack}");
        return Ok(Reply::new(
            id,
            Outcome::because(Ending::Unsupported, reason),
        ));
    }
    let before = target.engine_time();
    let mut reply = Reply::new(id, target.run(request)?);
    let times = before.zip(target.engine_time());
    reply.seconds = times.map(|(before, after)| (after - before).as_secs_f64());
    Ok(reply)
}
