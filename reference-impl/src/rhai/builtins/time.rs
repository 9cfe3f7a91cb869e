//! Timestamps (20.2). The reference's clock stands still, and whatever depends on a real one is open.

use std::cmp::Ordering;

use crate::rhai::ast::Operator;
use crate::rhai::error::{At, Fault, Flow};
use crate::rhai::evaluate::Machine;
use crate::rhai::value::{Timestamp, Value};

const CLOCK: &str = "rhai.core.clock";

const SECOND: i128 = 1_000_000_000;
/// No run is taken to last as long.
const LONGEST_RUN: i128 = 3600 * SECOND;
/// The ends of time, from the clock's own start, and how much later than that a run may be.
const LAST: i128 = i64::MAX as i128 * SECOND;
const FIRST: i128 = i64::MIN as i128 * SECOND;
const LATEST_START: i128 = (1 << 32) * SECOND;

impl<'a> Machine<'a> {
    pub fn now(&mut self) -> Value<'a> {
        self.meter.steps += 1;
        let reading = self.meter.steps;
        Timestamp {
            reading,
            nanoseconds: 0,
        }
        .into()
    }

    pub fn elapsed(&mut self, since: &Timestamp, at: At) -> Flow<'a> {
        if since.nanoseconds > LONGEST_RUN {
            return self.time_error("Time-stamp is later than now", at);
        }
        self.leave_open(CLOCK);
        Ok(seconds(-since.nanoseconds).into())
    }

    pub fn time_between(&mut self, later: &Timestamp, earlier: &Timestamp) -> Value<'a> {
        if later.reading != earlier.reading {
            self.leave_open(CLOCK);
        }
        seconds(later.nanoseconds - earlier.nanoseconds).into()
    }

    pub fn compare_times(&mut self, left: &Timestamp, right: &Timestamp) -> Ordering {
        let lead = left.nanoseconds - right.nanoseconds;
        let agrees = lead != 0 && lead.cmp(&0) == left.reading.cmp(&right.reading);
        if left.reading != right.reading && !agrees && lead.abs() <= LONGEST_RUN {
            self.leave_open(CLOCK);
        }
        lead.cmp(&0).then(left.reading.cmp(&right.reading))
    }

    /// `time + amount` or `time - amount`, for a number of seconds.
    pub fn shift_time(
        &mut self,
        operator: Operator,
        time: &Timestamp,
        amount: &Value<'a>,
        at: At,
    ) -> Flow<'a> {
        let adds = operator == Operator::Add;
        let (shift, shown) = match *amount {
            Value::Int(int) => (i128::from(int) * SECOND, int.to_string()),
            Value::Float(float) if float.abs() > i64::MAX as f64 => {
                let verb = if adds == (float > 0.0) {
                    "add"
                } else {
                    "subtract"
                };
                let message = format!("Integer overflow for timestamp {verb}: {}", float.abs());
                return self.time_error(&message, at);
            }
            Value::Float(float) => {
                // How a float is rounded to the clock's units shows only in one that has more digits.
                if (float * 1e3).fract() != 0.0 && !float.is_nan() || float.abs() > 1e6 {
                    self.leave_open(CLOCK);
                }
                ((float * SECOND as f64).round() as i128, float.to_string())
            }
            _ => (0, String::new()),
        };
        let nanoseconds = time.nanoseconds + if adds { shift } else { -shift };
        if !(FIRST - LATEST_START..LAST).contains(&nanoseconds) {
            let verb = if adds { "adding" } else { "subtracting" };
            return self.time_error(
                &format!("Timestamp overflow when {verb} {shown} second(s)"),
                at,
            );
        }
        if !(FIRST..LAST - LATEST_START).contains(&nanoseconds) {
            self.leave_open(CLOCK);
        }
        Ok(Timestamp {
            nanoseconds,
            ..*time
        }
        .into())
    }

    fn time_error(&mut self, message: &str, at: At) -> Flow<'a> {
        self.raise(Fault::worded("ErrorArithmetic", message, []), at)
    }
}

fn seconds(nanoseconds: i128) -> f64 {
    (nanoseconds / SECOND) as f64 + (nanoseconds % SECOND) as f64 / SECOND as f64
}
