use std::collections::BTreeSet;

use arbitrary::Unstructured;

use super::*;
use crate::model::MissingFeatures;

static PLAIN: Layout = Layout {
    gaps: &[],
    line_ends: &[],
};

/// Every distinct expansion of `<start>` in a few hundred tries.
fn expansions(text: &str, lacks: &[&str], budget: usize) -> BTreeSet<String> {
    let shout: Action<()> = |generator, argument| {
        let text = generator.capture(|generator| generator.expand_argument(argument));
        generator.write(&text.to_uppercase());
    };
    let grammar = Grammar::new(&[text], &[("shout", shout)]);
    let lacks: MissingFeatures = lacks.iter().copied().collect();
    let expand = |seed| {
        let mut bytes = [0; 64];
        fastrand::Rng::with_seed(seed).fill(&mut bytes);
        let mut bytes = Unstructured::new(&bytes);
        let mut generator = Generator::new(&grammar, &PLAIN, &lacks, &mut bytes, budget, ());
        generator.expand("start");
        generator.finish().0
    };
    (0..300).map(expand).collect()
}

fn set<const N: usize>(texts: [&str; N]) -> BTreeSet<String> {
    texts.map(String::from).into()
}

#[test]
fn the_budget_bounds_growth() {
    let grammar = "<start>\n1 | x\n9 | (<start>)";
    assert_eq!(expansions(grammar, &[], 2), set(["x", "(x)", "((x))"]));
}

#[test]
fn a_context_holds_only_inside_its_hole() {
    let grammar = "<start>\n1 | <jump +loop> <jump>\n<jump>\n1 @loop | break\n1 !@loop | return";
    assert_eq!(expansions(grammar, &[], 0), set(["break return"]));
}

#[test]
fn a_lacking_feature_rules_out_whatever_names_its_symbol() {
    let grammar = "<start>\n1 | []\n1 | [<map>]\n<map> maps\n1 | #{}";
    assert_eq!(expansions(grammar, &[], 0), set(["[]", "[#{}]"]));
    assert_eq!(expansions(grammar, &["maps"], 0), set(["[]"]));
}

#[test]
fn a_switch_keeps_its_setting_for_a_whole_program() {
    let grammar = "<start>\n1 | <bit><bit>\n<bit>\n1 ~on | 1\n1 !~on | 0";
    assert_eq!(expansions(grammar, &[], 0), set(["00", "11"]));
}

#[test]
fn labels_repeat_what_actions_wrote() {
    let grammar = "<start>\n1 | <i=fresh:i> < <w=shout:word> <= <=i><=w>\n<word>\n1 | a\n1 | b";
    let expected = set(["i1 < A <= i1A", "i1 < B <= i1B"]);
    assert_eq!(expansions(grammar, &[], 0), expected);
}

#[test]
#[should_panic(expected = "can never end")]
fn an_endless_symbol_is_refused() {
    expansions("<start>\n1 | (<start>)", &[], 0);
}
