//! Single statements with one token changed, which reach the parts of a parser that valid programs do not.

use throwcheck_reference::Role;
use throwcheck_spec::Request;

use crate::language::Syntax;
use crate::model::{Edit, Tree, fixed_hash};

/// The most tokens of a statement that is mutated. A short one is quick to parse, and needs little reducing.
const MAX_TOKENS: usize = 24;

/// So many mutants of a program's statements, or none if its language has no words for that. Each
/// starts with a jump, so that it is compiled and never runs.
pub fn mutants(program: &Request, count: usize) -> Vec<Request> {
    let mutation = Syntax::of(program.profile).mutation;
    let Some(((jump, words), tree)) =
        mutation.and_then(|it| Some((it, Tree::parse(program.profile, &program.source)?)))
    else {
        return Vec::new();
    };
    let statements = (0..tree.nodes.len()).filter(|&node| tree.role(node) == Role::Statement);
    let statements = statements.map(|node| tree.tokens_in(&tree.span(node)));
    let statements = Vec::from_iter(statements.filter(|it| (2..=MAX_TOKENS).contains(&it.len())));
    let words = Vec::from_iter(words.split_whitespace());
    let mut random = fastrand::Rng::with_seed(fixed_hash(&program.source));

    let mutant = |_| {
        let tokens = random.choice(&statements)?.clone();
        let token = random.usize(tokens.clone());
        let (own, word) = (tree.token(token), *random.choice(&words)?);
        let changed = match random.u8(..8) {
            0 => String::new(),
            1 => format!("{own} {}", tree.token(random.usize(tokens.clone()))),
            2 | 3 => format!(" {word} "),
            _ => format!("{own} {word} "),
        };
        let (start, end) = (
            tree.tokens[tokens.start].start,
            tree.tokens[tokens.end - 1].end,
        );
        let at = &tree.tokens[token];
        let edit = Edit::replace(at.start - start..at.end - start, changed);
        let source = format!("{jump} {}", edit.apply(&tree.source[start..end]));
        Some(Request::new(program.profile, source))
    };
    (0..count).filter_map(mutant).collect()
}

#[cfg(test)]
mod tests {
    use throwcheck_spec::{Ending, Profile};

    use super::*;

    #[test]
    fn most_mutants_are_rejected_and_no_other_runs() {
        let program = Request::new(Profile::Rhai, "let m = #{ p: 1 }; loop { print(m.p); }");
        let all = mutants(&program, 300);
        assert_eq!(all, mutants(&program, 300));
        let outcomes = all.iter().map(throwcheck_reference::run);
        let (rejected, others): (Vec<_>, Vec<_>) =
            outcomes.partition(|it| it.ending == Ending::Rejected);
        assert!(
            rejected.len() > 200 && others.len() > 5,
            "{} are rejected",
            rejected.len()
        );
        assert!(others.iter().all(|it| it.output.is_empty()));
    }
}
