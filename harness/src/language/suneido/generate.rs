//! Suneido programs.

use std::sync::LazyLock;

use arbitrary::Unstructured;
use throwcheck_spec::{Host, Profile, Request};

use crate::language::grammar::{Argument, Generator, Grammar, Layout};
use crate::model::MissingFeatures;

/// A line end is a terminator, so none stands in a gap.
static LAYOUT: Layout = Layout {
    gaps: &["  ", "\t", " /* é漢😀 */ "],
    line_ends: &["\n\n", " // 漢😀\n", "\n/* a\nb */\n"],
};

static GRAMMAR: LazyLock<Grammar<Host>> = LazyLock::new(|| {
    let texts = [
        include_str!("program.grammar"),
        include_str!("exceptions.grammar"),
        include_str!("values.grammar"),
        include_str!("classes.grammar"),
        include_str!("records.grammar"),
    ];
    Grammar::new(&texts, &[("handler", set_handler), ("define", define)])
});

pub(super) fn program(
    profile: Profile,
    lacks: &MissingFeatures,
    bytes: &mut Unstructured<'_>,
) -> Request {
    let mut generator = Generator::new(&GRAMMAR, &LAYOUT, lacks, bytes, 0, Host::default());
    generator.budget = generator.dice.pick(&[6, 10, 16, 24]);
    generator.expand("program");
    generator.line_end();
    let (source, host) = generator.finish();
    Request {
        profile,
        source,
        host,
    }
}

/// The action of `<handler:symbol>`: the symbol's text goes to the host.
fn set_handler(generator: &mut Generator<'_, '_, Host>, symbol: &Argument) {
    let source = generator.capture_apart(|generator| generator.expand_argument(symbol));
    generator.state.handler = Some(source);
}

/// The action of `<define:symbol>`: the symbol's text becomes a global definition, and its name is
/// written.
fn define(generator: &mut Generator<'_, '_, Host>, symbol: &Argument) {
    let source = generator.capture_apart(|generator| generator.expand_argument(symbol));
    let name = format!("Base{}", generator.state.modules.len());
    generator.write(&name);
    generator.state.modules.insert(name, source);
}

/// A script for each feature that a target may lack.
pub(super) fn probes(profile: Profile) -> Vec<(String, Request)> {
    let mut handler = Request::new(profile, "function () { }");
    handler.host.handler = Some("function (calls) { }".to_owned());
    let mut modules = Request::new(profile, "function () { Base() }");
    (modules.host.modules).insert("Base".to_owned(), "class { }".to_owned());
    vec![
        ("handler".to_owned(), handler),
        ("modules".to_owned(), modules),
    ]
}

#[cfg(test)]
mod tests {
    use throwcheck_spec::Ending;

    use super::*;

    #[test]
    fn programs_compile_end_and_catch() {
        let program = |index| {
            crate::generate::seeded(Profile::Suneido, &MissingFeatures::default(), 1, index)
        };
        let outcomes: Vec<_> = (0..500)
            .map(|index| throwcheck_reference::run(&program(index)))
            .collect();
        let ending = |ending| outcomes.iter().filter(|it| it.ending == ending).count();
        let catching = outcomes
            .iter()
            .filter(|it| it.caught.iter().any(|all| !all.is_empty()));
        assert!(ending(Ending::Rejected) < 10);
        assert!(ending(Ending::Unsupported) < 5);
        assert!(catching.count() > 400);
    }

    #[test]
    fn a_third_of_the_programs_run_methods_rules_or_observers() {
        let runs_one = |index: &u64| {
            let program =
                crate::generate::seeded(Profile::Suneido, &MissingFeatures::default(), 1, *index);
            let mut clauses = throwcheck_reference::trace(&program)
                .steps
                .into_iter()
                .map(|it| it.clause);
            clauses.any(|it| it.starts_with("suneido.class.") || it.starts_with("suneido.record."))
        };
        assert!((0..300).filter(runs_one).count() >= 100);
    }
}
