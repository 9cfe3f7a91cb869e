//! Ends a script that hangs the engine in this process, where no one can end the engine itself.

use std::cell::Cell;
use std::rc::Rc;
use std::time::{Duration, Instant};

use rhai::{Dynamic, Engine};

/// The clock is read once in this many operations, so a stalled machine never fails a short script.
const OPERATIONS_PER_LOOK: u32 = 1 << 16;

/// A time limit for each script of the engines that it is attached to. It starts without one.
#[derive(Default)]
pub struct Watchdog {
    pub timeout: Cell<Option<Duration>>,
    /// The engine's own count will not do: it forgets the operations of callbacks.
    operations: Cell<u32>,
    first_look: Cell<Option<Instant>>,
    has_expired: Cell<bool>,
}

impl Watchdog {
    /// Has an engine ask at every operation. Once expired, the watchdog stops each, so that an engine
    /// which catches or discards the termination gets no further.
    pub fn attach(self: &Rc<Self>, engine: &mut Engine) {
        if self.timeout.get().is_some() {
            let watchdog = Rc::clone(self);
            engine.on_progress(move |_| watchdog.expires().then_some(Dynamic::UNIT));
        }
    }

    fn expires(&self) -> bool {
        self.operations.update(|count| count.wrapping_add(1));
        if self.operations.get().is_multiple_of(OPERATIONS_PER_LOOK) {
            let first_look = self.first_look.get().unwrap_or_else(Instant::now);
            self.first_look.set(Some(first_look));
            let timeout = self.timeout.get().unwrap_or(Duration::MAX);
            self.has_expired.set(first_look.elapsed() > timeout);
        }
        self.has_expired.get()
    }

    /// Says whether the last script ran out of time, and makes the watchdog ready for the next.
    pub fn reset(&self) -> bool {
        self.operations.take();
        self.first_look.take();
        self.has_expired.take()
    }
}
