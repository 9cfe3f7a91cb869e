//! Rhai programs, in all three editions.

mod actions;
mod boundary;
mod builtins;
mod features;

use std::sync::OnceLock;

use arbitrary::Unstructured;
use throwcheck_spec::{Profile, Request};

use crate::language::grammar::{Generator, Grammar, Layout};
use crate::model::MissingFeatures;
use actions::{ACTIONS, State};
pub(super) use features::probes;

static LAYOUT: Layout = Layout {
    gaps: &[
        "  ",
        "\t",
        "\n",
        "\n\t",
        " /* é漢😀 */ ",
        " /* a\nb */ ",
        " // é\n",
        " \r",
    ],
    line_ends: &[
        " ",
        "\t",
        "\n\n",
        " // 漢😀\n",
        "\n// é\n",
        " /* /* é */ */ ",
    ],
};

/// Keeps programs within the depth of expressions that the engine accepts by default.
const GROWTH_DEPTH: usize = 18;

/// The grammar without what the profile's own edition lacks.
fn grammar(profile: Profile) -> &'static Grammar<State> {
    static GRAMMARS: [OnceLock<Grammar<State>>; Profile::ALL.len()] =
        [const { OnceLock::new() }; Profile::ALL.len()];
    GRAMMARS[profile as usize].get_or_init(|| {
        let texts = [
            include_str!("program.grammar"),
            include_str!("values.grammar"),
            include_str!("faults.grammar"),
            include_str!("edges.grammar"),
            include_str!("races.grammar"),
            include_str!("limits.grammar"),
            include_str!("travel.grammar"),
            include_str!("modules.grammar"),
            include_str!("callbacks.grammar"),
            include_str!("rare.grammar"),
            include_str!("host-type.grammar"),
            include_str!("parser.grammar"),
            include_str!("boundary.grammar"),
            include_str!("kinds.grammar"),
            &builtins::grammar(),
            match profile {
                Profile::Rhai2020 => include_str!("2020.grammar"),
                _ => "",
            },
        ];
        let grammar = Grammar::new(&texts, &[ACTIONS, boundary::ACTIONS].concat());
        match profile {
            Profile::Rhai => grammar,
            _ => {
                let mut lacks = MissingFeatures::probe(probes(profile), throwcheck_reference::run);
                // Such a recursion fills the native stack of 0.19.5, which takes it seconds.
                lacks.extend((profile == Profile::Rhai2020).then_some("nested-depth"));
                grammar.without(&lacks)
            }
        }
    })
}

pub(super) fn program(
    profile: Profile,
    lacks: &MissingFeatures,
    bytes: &mut Unstructured<'_>,
) -> Request {
    let state = State::default();
    let mut generator = Generator::new(grammar(profile), &LAYOUT, lacks, bytes, 0, state);
    generator.budget = generator.dice.pick(&[6, 9, 12, 16, 24]);
    generator.growth_depth = GROWTH_DEPTH;
    generator.expand("program");
    let (source, mut state) = generator.finish();
    // The engine's own resolver would compile a file without that syntax.
    state
        .host
        .file_resolver
        .take_if(|_| state.host.mismatched_syntax.is_some());
    Request {
        profile,
        source,
        host: state.host,
    }
}

#[cfg(test)]
mod tests;
