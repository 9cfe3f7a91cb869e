//! Relations between two runs that hold whatever the script, and so need no reference.

use std::collections::HashMap;

use serde::{Deserialize, Serialize};
use throwcheck_spec::{Ending, Facet, Outcome, Request};

use crate::judge::{self, Grading};
use crate::language::Syntax;
use crate::model::Difference;
use crate::model::Edit;
use crate::model::Exhibit;
use crate::model::Tree;

/// Words by which a script can read a position, and so come to depend on its layout.
const POSITION_WORDS: &[&str] = &["line", "position", "column", "index", "srcpos", "Callstack"];

/// What may stand for any gap in a free-form language.
const FREE_GAPS: &[&str] = &["\n", "\t", "  ", "\r\n ", " /* é漢😀 */ ", " // é\n\t"];

/// What the script prints where it must not.
const MARK: &str = "\"ran on\"";

type Place = (u32, u32);

/// A change to a script whose effect is known.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub enum Relation {
    /// Laying a script out anew moves each position exactly with its token.
    Relayout,
    /// Catching an error and throwing it on changes nothing but its position.
    Rethrow,
    /// Nothing runs after a non-catchable error, not even a catch block put around it.
    Halt,
}

/// A script in the two forms that a relation compares.
pub struct Pair {
    relation: Relation,
    pub base: Request,
    pub variant: Request,
    /// Where each token of the base stands in the variant, if any moves.
    moves: HashMap<Place, Place>,
}

impl Relation {
    /// Every relation.
    pub const ALL: [Self; 3] = [Self::Relayout, Self::Rethrow, Self::Halt];

    /// As a signature names it.
    pub fn name(self) -> &'static str {
        match self {
            Self::Relayout => "relayout",
            Self::Rethrow => "rethrow",
            Self::Halt => "halt",
        }
    }

    /// How an implementation breaks the relation on a script, or `None` if it does not apply there.
    pub fn violations(
        self,
        request: &Request,
        mut run: impl FnMut(&Request) -> Outcome,
    ) -> Option<Vec<Difference>> {
        let pair = self.pair(request)?;
        let (base, variant) = (run(&pair.base), run(&pair.variant));
        if !pair.applies(&base) || variant.ending == Ending::Unsupported {
            return None;
        }
        let exhibit = pair.examine(base, &variant, &Grading::default());
        Some(
            exhibit
                .map(|exhibit| exhibit.differences)
                .unwrap_or_default(),
        )
    }

    pub(super) fn pair(self, request: &Request) -> Option<Pair> {
        let tree = Tree::parse(request.profile, &request.source)?;
        let syntax = Syntax::of(request.profile);
        let (base, variant, moves) = match self {
            Self::Relayout => relayout(request, &tree)?,
            Self::Rethrow => wrap(&tree, syntax.rethrow?)?,
            Self::Halt => {
                let ((open, close), (print, end)) = (syntax.catch?, syntax.print);
                // Nothing is printed behind the block, since the error may come later still.
                let after = format!("{close}{{ {print}{MARK}{end} }}");
                wrap(&tree, (open, &after))?
            }
        };
        let with = |source| Request {
            profile: request.profile,
            source,
            host: request.host.clone(),
        };
        Some(Pair {
            relation: self,
            base: with(base),
            variant: with(variant),
            moves,
        })
    }
}

type Forms = (String, String, HashMap<Place, Place>);

fn relayout(request: &Request, tree: &Tree) -> Option<Forms> {
    let host = &request.host;
    let mut texts = host
        .modules
        .values()
        .chain(&host.handler)
        .chain([&request.source]);
    if texts.any(|text| POSITION_WORDS.iter().any(|word| text.contains(word))) {
        return None;
    }
    let free_form = Syntax::of(tree.profile).free_form;
    let (mut text, mut starts) = (String::with_capacity(2 * tree.source.len()), Vec::new());
    for token in 0..tree.tokens.len() {
        let (gap, word) = (&tree.source[tree.gap(token)], tree.token(token));
        // The choice hangs on the token alone, so that it stays while the script is reduced.
        let choice = word.bytes().map(usize::from).sum::<usize>();
        text.push_str(match gap {
            "" if token > 0 => "",
            _ if free_form => FREE_GAPS[choice % FREE_GAPS.len()],
            // Where lines count, a comment may be what ends a statement.
            _ if !gap.trim().is_empty() => gap,
            _ if token == 0 || gap.contains('\n') => ["\n\n", "\n\t", "\n   "][choice % 3],
            _ => ["  ", " "][choice % 2],
        });
        starts.push(text.len());
        text.push_str(word);
    }
    let before = places(tree.source, tree.tokens.iter().map(|token| token.start));
    let moves = before.zip(places(&text, starts.into_iter())).collect();
    Some((tree.source.to_owned(), text, moves))
}

/// The line and column of each of some rising offsets.
fn places(text: &str, offsets: impl Iterator<Item = usize>) -> impl Iterator<Item = Place> {
    offsets.scan((0, (1, 1)), move |(done, place), offset| {
        for character in text[*done..offset].chars() {
            *place = if character == '\n' {
                (place.0 + 1, 1)
            } else {
                (place.0, place.1 + 1)
            };
        }
        *done = offset;
        Some(*place)
    })
}

/// Puts text around the longest run of outer statements that can stand in a block. The base gets
/// blanks there, so that every token has one position in both.
fn wrap(tree: &Tree, (open, close): (&str, &str)) -> Option<Forms> {
    let syntax = Syntax::of(tree.profile);
    let statements = tree.outer_statements();
    let runs = statements.split(|&node| !syntax.can_enclose(tree, node));
    let spans =
        runs.filter_map(|run| Some(tree.span(*run.first()?).start..tree.span(*run.last()?).end));
    let span = spans.max_by_key(ExactSizeIterator::len)?;
    let insert = |open: String, close: String| {
        let ends = [(span.start..span.start, open), (span.end..span.end, close)];
        ends.into_iter().collect::<Edit>().apply(tree.source)
    };
    let blank = |text: &str| text.replace(|character| character != '\n', " ");
    let (base, variant) = (
        insert(blank(open), blank(close)),
        insert(open.to_owned(), close.to_owned()),
    );
    Some((base, variant, HashMap::new()))
}

impl Pair {
    fn applies(&self, base: &Outcome) -> bool {
        match base.ending {
            Ending::Fatal => true,
            Ending::Finished | Ending::Uncaught => self.relation != Relation::Halt,
            _ => false,
        }
    }

    /// How the variant's outcome departs from what the base's outcome implies.
    pub fn examine(
        &self,
        mut expected: Outcome,
        actual: &Outcome,
        grading: &Grading,
    ) -> Option<Exhibit> {
        // The halt relation's block is one that catches: an error before it would have ended both.
        if !self.applies(&expected) || actual.ending.is_crash() {
            return None;
        }
        for (error, other) in expected.errors.iter_mut().zip(&actual.errors) {
            let place = match self.relation {
                Relation::Relayout => error
                    .line
                    .zip(error.position)
                    .filter(|&it| !self.may_lie_elsewhere(it, other.line.zip(other.position)))
                    .and_then(|it| self.moves.get(&it).copied()),
                _ => None,
            };
            (error.line, error.position) = match place {
                Some((line, column)) => (Some(line), Some(column)),
                None => (other.line, other.position),
            };
        }
        if self.relation != Relation::Relayout {
            // A block has a value of its own, and the new catch block is entered too.
            (expected.value, expected.caught) = (None, None);
        }
        let mut differences = judge::compare(&self.variant, &expected, actual, grading);
        if self.relation == Relation::Relayout {
            differences.retain_mut(|difference| self.is_misplaced(difference));
        }
        Exhibit::of(&self.variant, &expected, actual, differences)
    }

    /// Whether a position that has not moved may be one in the text of an `eval` or a module.
    fn may_lie_elsewhere(&self, before: Place, after: Option<Place>) -> bool {
        after == Some(before)
            && (self.base.source.contains("eval") || !self.base.host.modules.is_empty())
    }

    /// Whether a difference is more than a position that has moved with its token.
    fn is_misplaced(&self, difference: &mut Difference) -> bool {
        let is_outermost = ["line", "position"]
            .iter()
            .any(|name| difference.field == format!("errors[0].{name}"));
        if difference.facet != Facet::Position || is_outermost {
            return true;
        }
        difference.expected_at = difference
            .expected_at
            .and_then(|place| self.moves.get(&place).copied());
        difference.expected_at.is_some() && difference.expected_at != difference.actual_at
    }
}
