//! What guards ask about: contexts, swarm switches and features.

use std::collections::BTreeMap;

use super::dice::Dice;

/// One bit for each context and switch.
pub(super) type Flags = u128;

/// Some flags that are on, and some that are off.
#[derive(Clone, Copy, Default)]
pub(super) struct Setting {
    on: Flags,
    off: Flags,
}

impl Setting {
    fn add(&mut self, flag: Flags, is_on: bool) {
        *if is_on { &mut self.on } else { &mut self.off } |= flag;
    }
}

/// What must hold for a production to be chosen.
#[derive(Clone, Default)]
pub(super) struct Guards {
    flags: Setting,
    /// Features by their index, and whether each must be there.
    features: Vec<(usize, bool)>,
}

impl Guards {
    /// Takes on the guards of a hole's symbol, but for those that the hole's marks satisfy.
    pub fn inherit(&mut self, symbol: &Self, marks: Setting) {
        self.flags.on |= symbol.flags.on & !marks.on;
        self.flags.off |= symbol.flags.off & !marks.off;
        self.features.extend(&symbol.features);
        self.features.sort_unstable();
        self.features.dedup();
    }
}

/// The facts that a grammar mentions, by their names as guards.
#[derive(Default)]
pub(super) struct Names {
    flags: BTreeMap<String, Flags>,
    switches: Vec<Flags>,
    pub features: BTreeMap<String, usize>,
}

impl Names {
    /// Reads words such as `@loop`, `!~eval` and `switch`.
    pub fn guards<'a>(&mut self, words: impl Iterator<Item = &'a str>) -> Guards {
        let mut guards = Guards::default();
        for word in words {
            let (name, holds) = (word.trim_start_matches('!'), !word.starts_with('!'));
            if name.starts_with(['@', '~']) {
                guards.flags.add(self.flag(name), holds);
            } else {
                let next = self.features.len();
                let feature = *self.features.entry(name.into()).or_insert(next);
                guards.features.push((feature, holds));
            }
        }
        guards
    }

    /// Reads words such as `+loop` and `-this`. Of two marks for one context, the later counts.
    pub fn marks(&mut self, words: &[&str]) -> Setting {
        let mut marks = Setting::default();
        for word in words {
            let flag = self.flag(&format!("@{}", &word[1..]));
            (marks.on, marks.off) = (marks.on & !flag, marks.off & !flag);
            marks.add(flag, word.starts_with('+'));
        }
        marks
    }

    fn flag(&mut self, name: &str) -> Flags {
        let next = Flags::checked_shl(1, self.flags.len() as u32);
        *self.flags.entry(name.into()).or_insert_with(|| {
            let flag = next.expect("a grammar has too many contexts and switches");
            self.switches.extend(name.starts_with('~').then_some(flag));
            flag
        })
    }
}

/// What holds at one point of a program.
#[derive(Clone, Default)]
pub(super) struct Facts {
    flags: Flags,
    /// Whether each feature is lacking. It is empty while none is.
    lacking: Vec<bool>,
}

impl Facts {
    pub fn draw_switches(&mut self, names: &Names, dice: &mut Dice<'_, '_>) {
        for switches in names.switches.chunks(4) {
            let bits = dice.below(16);
            for (bit, switch) in switches.iter().enumerate() {
                self.flags |= switch * (bits >> bit & 1) as Flags;
            }
        }
    }

    pub fn set(&mut self, names: &Names, guard: &str, holds: bool) {
        if let Some(&feature) = names.features.get(guard) {
            self.lacking.resize(names.features.len(), false);
            self.lacking[feature] = !holds;
        } else if let Some(flag) = names.flags.get(guard) {
            self.flags = if holds {
                self.flags | flag
            } else {
                self.flags & !flag
            };
        }
    }

    pub fn permit(&self, guards: &Guards) -> bool {
        let has = |feature: usize| self.lacking.get(feature) != Some(&true);
        !self.flags & guards.flags.on | self.flags & guards.flags.off == 0
            && guards
                .features
                .iter()
                .all(|&(feature, holds)| has(feature) == holds)
    }

    /// Applies a hole's marks, and gives the marks that undo them.
    pub fn mark(&mut self, marks: Setting) -> Setting {
        let marked = marks.on | marks.off;
        let undoing = Setting {
            on: marked & self.flags,
            off: marked & !self.flags,
        };
        self.flags = self.flags & !marked | marks.on;
        undoing
    }
}
