//! One difference, shown as a compiler would show it.

use annotate_snippets::{AnnotationKind, Level, Renderer, Snippet};
use throwcheck_spec::Clause;

use super::Exhibit;
use super::excerpt::{self, Excerpt};
use crate::io::text::{one_line, visible};

/// The most differences shown for one script.
const MAX_DIFFERENCES: usize = 6;

/// What stands above and below a script.
pub struct Heading<'a> {
    /// Whether it is a known failure, shown as a warning.
    pub known: bool,
    pub title: &'a str,
    /// The file that holds the script, if there is one.
    pub path: Option<&'a str>,
    /// Further lines, each with its label, such as the case's id.
    pub notes: Vec<(&'static str, String)>,
    pub clause: Option<&'a str>,
    /// The id of the catalogued defect that explains it.
    pub defect: Option<&'a str>,
}

/// The script with both positions marked, the fields that differ, and the clause. It is coloured:
/// `console::line` or `plain` take the colour out.
pub fn render(heading: &Heading, exhibit: &Exhibit) -> String {
    let excerpt = Excerpt::of(exhibit);
    let marks = excerpt.marks.iter().map(|mark| {
        let kind = if mark.is_actual {
            AnnotationKind::Primary
        } else {
            AnnotationKind::Context
        };
        kind.span(mark.span.clone()).label(mark.label.clone())
    });
    let snippet = Snippet::source(&excerpt.text)
        .line_start(excerpt.first_line)
        .path(heading.path.map(|path| one_line(path, 200)))
        .fold(false)
        .annotations(marks);

    let level = if heading.known {
        Level::WARNING.with_name("known")
    } else {
        Level::ERROR
    };
    let mut title = level.primary_title(one_line(heading.title, 600));
    if let Some(clause) = heading.clause {
        title = title.id(one_line(clause, 200));
    }
    let note = |name: String, text: String| Level::NOTE.with_name(name).message(text);
    let mut notes = Vec::new();
    notes.extend(excerpt::host(exhibit).map(|host| note("host".to_owned(), host)));
    for difference in exhibit.differences.iter().take(MAX_DIFFERENCES) {
        let (expected, actual) = excerpt::contrast(difference);
        let field = one_line(&difference.field, 80);
        let text = format!("{field}\nexpected {expected}\n  actual {actual}");
        notes.push(note(difference.facet.to_string(), text));
    }
    if let Some(more) = exhibit.differences.len().checked_sub(MAX_DIFFERENCES + 1) {
        notes.push(note(
            "more".to_owned(),
            format!("{} not shown; see --json", more + 1),
        ));
    }
    if let Some(clause) = heading.clause.and_then(Clause::find) {
        let rule = visible(clause.text.split("\n\n").next().unwrap_or_default());
        notes.push(note(
            format!("clause {} ({})", clause.number, clause.standing),
            rule,
        ));
    }
    if let Some(defect) = heading.defect.and_then(throwcheck_corpus::catalogue::find) {
        let (id, severity) = (&defect.id, defect.severity);
        let text = format!("{id} ({severity}); `throwcheck explain {id}` tells more");
        notes.push(note("catalogued".to_owned(), text));
    }
    notes.extend(
        heading
            .notes
            .iter()
            .map(|(name, text)| note((*name).to_owned(), one_line(text, 400))),
    );
    Renderer::styled().render(&[title.element(snippet).elements(notes)])
}

/// The same without colour, for files.
pub fn plain(heading: &Heading, exhibit: &Exhibit) -> String {
    anstream::adapter::strip_str(&render(heading, exhibit)).to_string()
}
