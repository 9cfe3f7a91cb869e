//! A process with its descendants: how much memory they use, and ending them all.

use std::io;
use std::process::{Child, Command};

/// A process and whatever it starts.
pub struct Family {
    head: u32,
    /// On Unix, the leader of the family's process group. It kills the group when its input
    /// closes, which happens however the harness ends, even by `kill -9`.
    guardian: Option<Child>,
}

impl Family {
    /// Starts a command at the head of a new family.
    pub fn found(command: &mut Command) -> io::Result<(Child, Self)> {
        let mut family = Self {
            head: 0,
            guardian: guard(command),
        };
        let child = command.spawn().inspect_err(|_| family.end_group())?;
        family.head = child.id();
        Ok((child, family))
    }

    /// The resident memory of all members, in bytes, where the system tells it.
    pub fn memory(&self) -> u64 {
        let resident = |pid| {
            let status = std::fs::read_to_string(format!("/proc/{pid}/status")).ok()?;
            let kibibytes = status.split_once("VmRSS:")?.1.split_whitespace().next()?;
            kibibytes.parse::<u64>().ok()
        };
        lineage(self.head)
            .into_iter()
            .filter_map(resident)
            .sum::<u64>()
            << 10
    }

    /// Kills every member. `head` is the child that [`Family::found`] gave.
    pub fn end(&mut self, head: &mut Child) {
        // Once the head has been waited for, its number may belong to a stranger.
        #[cfg(unix)]
        if matches!(head.try_wait(), Ok(None)) {
            use rustix::process::{Pid, Signal, kill_process};
            // Some may have left the group.
            for pid in lineage(self.head) {
                let pid = pid.try_into().ok().and_then(Pid::from_raw);
                pid.map(|pid| kill_process(pid, Signal::KILL));
            }
        }
        self.end_group();
        head.kill().ok();
        head.wait().ok();
    }

    fn end_group(&mut self) {
        if let Some(mut guardian) = self.guardian.take() {
            #[cfg(unix)]
            {
                use rustix::process::{Pid, Signal, kill_process_group};
                kill_process_group(Pid::from_child(&guardian), Signal::KILL).ok();
            }
            guardian.wait().ok();
        }
    }
}

/// Starts a guardian, and has `command` join its process group.
#[cfg(unix)]
fn guard(command: &mut Command) -> Option<Child> {
    use std::os::unix::process::CommandExt;
    use std::process::Stdio;

    let guardian = Command::new("/bin/sh")
        .args(["-c", "read line; kill -s KILL 0"])
        .process_group(0)
        .stdin(Stdio::piped())
        .stdout(Stdio::null())
        .stderr(Stdio::null())
        .spawn()
        .ok()?;
    command.process_group(guardian.id().cast_signed());
    Some(guardian)
}

#[cfg(not(unix))]
fn guard(_: &mut Command) -> Option<Child> {
    None
}

/// A process and, on Linux, its descendants.
fn lineage(head: u32) -> Vec<u32> {
    let mut members = vec![head];
    let mut next = 0;
    while let Some(&pid) = members.get(next) {
        next += 1;
        let threads = std::fs::read_dir(format!("/proc/{pid}/task"));
        for thread in threads.into_iter().flatten().flatten() {
            let children =
                std::fs::read_to_string(thread.path().join("children")).unwrap_or_default();
            members.extend(
                children
                    .split_whitespace()
                    .filter_map(|pid| pid.parse::<u32>().ok()),
            );
        }
    }
    members
}
