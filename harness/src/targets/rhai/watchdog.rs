//! Ends a script that hangs the engine in this process, where no one can end the engine itself.

use std::sync::atomic::{AtomicBool, AtomicU32, Ordering::Relaxed};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::time::{Duration, Instant};

use rhai::{Dynamic, Engine};

/// The clock is read once in this many operations, so a stalled machine never fails a short script.
const OPERATIONS_PER_LOOK: u32 = 1 << 16;

/// A time limit for each script of the engines that it is attached to. It starts without one.
///
/// One thread uses it, but an engine with `sync` takes only callbacks that threads can share.
#[derive(Default)]
pub struct Watchdog {
    clock: Mutex<Clock>,
    /// The engine's own count will not do: it forgets the operations of callbacks.
    operations: AtomicU32,
    has_expired: AtomicBool,
}

#[derive(Default)]
struct Clock {
    timeout: Option<Duration>,
    first_look: Option<Instant>,
}

impl Watchdog {
    fn clock(&self) -> MutexGuard<'_, Clock> {
        self.clock.lock().unwrap_or_else(PoisonError::into_inner)
    }

    pub fn timeout(&self) -> Option<Duration> {
        self.clock().timeout
    }

    /// Sets the time limit, and gives the one before.
    pub fn set_timeout(&self, timeout: Duration) -> Option<Duration> {
        self.clock().timeout.replace(timeout)
    }

    /// Has an engine ask at every operation. Once expired, the watchdog stops each, so that an engine
    /// which catches or discards the termination gets no further.
    pub fn attach(self: &Arc<Self>, engine: &mut Engine) {
        if self.timeout().is_some() {
            let watchdog = Arc::clone(self);
            engine.on_progress(move |_| watchdog.expires().then_some(Dynamic::UNIT));
        }
    }

    fn expires(&self) -> bool {
        let operations = self.operations.load(Relaxed).wrapping_add(1);
        self.operations.store(operations, Relaxed);
        if operations.is_multiple_of(OPERATIONS_PER_LOOK) {
            let mut clock = self.clock();
            let spent = clock.first_look.get_or_insert_with(Instant::now).elapsed();
            let is_over = clock.timeout.is_some_and(|timeout| spent > timeout);
            self.has_expired.store(is_over, Relaxed);
        }
        self.has_expired.load(Relaxed)
    }

    /// Says whether the last script ran out of time, and makes the watchdog ready for the next.
    pub fn reset(&self) -> bool {
        self.operations.store(0, Relaxed);
        self.clock().first_look = None;
        self.has_expired.swap(false, Relaxed)
    }
}
