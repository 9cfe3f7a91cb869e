//! The line that shows a hunt's progress, on a terminal only.

use std::time::Duration;

use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};

use super::campaign::Extent;
use super::group::{Engines, group};
use super::log::Log;

const STEPS: u64 = 1000;

const REDRAW: Duration = Duration::from_millis(250);

pub struct Progress {
    bar: ProgressBar,
    extent: Extent,
    engines: Engines,
    next_draw: Duration,
    /// How many samples had been reduced at the last count, and the new and known findings then.
    counted: (usize, usize, usize),
}

impl Progress {
    pub fn new(extent: &Extent, engines: Engines) -> Self {
        let style = ProgressStyle::with_template("{elapsed:>3} [{bar:20}] {wide_msg}");
        let style = style.expect("the template is valid").progress_chars("=> ");
        Self {
            bar: ProgressBar::new(STEPS)
                .with_style(style)
                .with_finish(ProgressFinish::AndClear),
            extent: *extent,
            engines,
            next_draw: Duration::ZERO,
            counted: (0, 0, 0),
        }
    }

    pub fn show(&mut self, log: &Log, elapsed: Duration) {
        if self.bar.is_hidden() || elapsed < self.next_draw {
            return;
        }
        self.next_draw = elapsed + REDRAW;
        if log.reduced() != self.counted.0 {
            let groups = group(log.findings(), None, &self.engines);
            let known = groups
                .iter()
                .filter(|it| it.finding.known.is_some())
                .count();
            self.counted = (log.reduced(), groups.len() - known, known);
        }
        let (programs, (_, new, known)) = (log.tally.programs, self.counted);
        let of_time = self.extent.time.map(|time| elapsed.div_duration_f64(time));
        let of_count = self.extent.count.map(|all| {
            (programs * self.extent.shard.map_or(1, |shard| shard.count)) as f64 / all as f64
        });
        let done = of_time
            .unwrap_or_default()
            .max(of_count.unwrap_or_default());
        self.bar.set_position((done * STEPS as f64) as u64);
        let reducing = if log.unreduced().next().is_some() {
            ", reducing"
        } else {
            ""
        };
        self.bar.set_message(format!(
            "{programs} programs, {new} new and {known} known findings{reducing}"
        ));
    }
}
