//! What stands between tokens and between lines.

use super::dice::Dice;

/// The unusual white space and comments that a language permits.
pub struct Layout {
    /// What may stand for a space between two tokens.
    pub gaps: &'static [&'static str],
    /// What may stand for the line end between two statements.
    pub line_ends: &'static [&'static str],
}

/// Writes a program in a style of its own.
pub(super) struct Writer {
    pub text: String,
    /// While set, every gap and line end is one space.
    pub flat: bool,
    pub depth: usize,
    layout: &'static Layout,
    indent: &'static str,
    crlf: bool,
    /// One gap or line end in this many is unusual, in a ragged program.
    ragged: Option<usize>,
}

impl Writer {
    pub fn new(layout: &'static Layout, dice: &mut Dice<'_, '_>) -> Self {
        Self {
            text: String::with_capacity(512),
            flat: false,
            depth: 0,
            layout,
            indent: dice.pick(&["  ", "    ", "\t", ""]),
            crlf: dice.one_in(5),
            ragged: dice.pick(&[None, None, None, None, Some(16), Some(5)]),
        }
    }

    /// Whether a gap may be anything but a space.
    pub fn is_ragged(&self) -> bool {
        self.ragged.is_some()
    }

    pub fn gap(&mut self, dice: &mut Dice<'_, '_>) {
        match self.unusual(self.layout.gaps, dice) {
            Some(gap) => self.white_space(gap),
            None => self.text.push(' '),
        }
    }

    pub fn line_end(&mut self, dice: &mut Dice<'_, '_>) {
        if self.flat {
            return self.text.push(' ');
        }
        let end = self.unusual(self.layout.line_ends, dice).unwrap_or("\n");
        self.white_space(end);
        if end.ends_with('\n') {
            for _ in 0..self.depth {
                self.text.push_str(self.indent);
            }
        }
    }

    fn unusual(&self, choices: &[&'static str], dice: &mut Dice<'_, '_>) -> Option<&'static str> {
        let times = self.ragged.filter(|_| !self.flat && !choices.is_empty())?;
        dice.one_in(times).then(|| dice.pick(choices))
    }

    fn white_space(&mut self, text: &str) {
        for character in text.chars() {
            if character == '\n' && self.crlf {
                self.text.push('\r');
            }
            self.text.push(character);
        }
    }
}
