//! Trident programs.

use std::sync::LazyLock;

use arbitrary::Unstructured;
use throwcheck_spec::{Profile, Request};

use crate::language::grammar::{Generator, Grammar, Layout};
use crate::model::MissingFeatures;

/// A comment is a statement and an operator must stay on its line, so gaps are only white space.
static LAYOUT: Layout = Layout {
    gaps: &["  ", "\t"],
    line_ends: &["\n\n", " # é漢\n", "\n# } catch(e) {\n"],
};

static GRAMMAR: LazyLock<Grammar<()>> = LazyLock::new(|| {
    let texts = [
        include_str!("program.grammar"),
        include_str!("exceptions.grammar"),
        include_str!("values.grammar"),
        include_str!("types.grammar"),
        include_str!("classes.grammar"),
    ];
    Grammar::new(&texts, &[])
});

/// One program in this many may go where the engine is known to break the specification. Its
/// defects lie on such common paths that they would otherwise hide all else.
const BOLD_EVERY: usize = 4;

/// One program in this many has types, and most of those have classes too.
const TYPED_EVERY: usize = 3;

pub(super) fn program(
    profile: Profile,
    lacks: &MissingFeatures,
    bytes: &mut Unstructured<'_>,
) -> Request {
    let mut generator = Generator::new(&GRAMMAR, &LAYOUT, lacks, bytes, 0, ());
    generator.budget = generator.dice.pick(&[5, 8, 12, 18]);
    let is_bold = generator.dice.one_in(BOLD_EVERY);
    generator.set("@bold", is_bold);
    let is_typed = generator.dice.one_in(TYPED_EVERY);
    let has_classes = is_typed && !generator.dice.one_in(4);
    generator.set("@typed", is_typed);
    generator.set("@classy", has_classes);
    generator.expand("program");
    generator.line_end();
    Request::new(profile, generator.finish().0)
}

#[cfg(test)]
mod tests {
    use throwcheck_spec::Ending;

    use super::*;

    #[test]
    fn programs_compile_end_and_catch() {
        let (mut open, mut catching) = (0, 0);
        for index in 0..500 {
            let program =
                crate::generate::seeded(Profile::Trident, &MissingFeatures::default(), 1, index);
            let expectation = throwcheck_reference::expect(&program);
            let outcome = expectation.outcome;
            let runs = !matches!(outcome.ending, Ending::Rejected | Ending::Unsupported);
            assert!(runs, "{}\n{outcome:?}", program.source);
            open += usize::from(expectation.undetermined.is_some());
            catching += usize::from(outcome.caught.is_some_and(|all| !all.is_empty()));
        }
        assert!(open < 25, "{open}");
        assert!(catching > 400, "{catching}");
    }
}
