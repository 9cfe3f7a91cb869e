//! Known-failures lists: the defects of an engine that its users have already heard of.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};
use throwcheck_spec::{Clause, Facet};

use crate::{Malformed, Pin, catalogue};

/// A list of known failures, as read from TOML.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct KnownFailures {
    /// The ids of catalogued defects, or of their parts, that the engine has mended, so that a relapse fails.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub mended: Vec<String>,
    /// One entry a cause.
    #[serde(default, rename = "failure")]
    pub failures: Vec<KnownFailure>,
}

/// One cause of failures.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct KnownFailure {
    /// The id of a catalogued defect to excuse, wherever its outcome is just the predicted one.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub defect: Option<String>,
    /// The id of the clause that the engine breaks.
    #[serde(default)]
    pub clause: String,
    /// What it does instead.
    #[serde(default)]
    pub reason: String,
    /// The facets that this excuses. Empty means all.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub facets: Vec<Facet>,
    /// The ids of the cases that fail.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub cases: Vec<String>,
    /// Patterns for the fuzzer's findings: `FACET/CLAUSE/GIST/CONSTRUCT+CONSTRUCT`. A finding may
    /// have further constructs. `*` stands for any text, and `|` separates alternatives.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub signatures: Vec<String>,
    /// The values of the target's settings, such as `backend`, under which it fails.
    #[serde(default, skip_serializing_if = "BTreeMap::is_empty")]
    pub only: BTreeMap<String, Vec<String>>,
    /// Constructs, as in a pattern, with which its findings show under other settings too.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub elsewhere: Option<String>,
    /// Scripts with the very outcome that the engine gives. No other outcome of them is excused.
    #[doc(hidden)]
    #[serde(default, rename = "pin", skip_serializing_if = "Vec::is_empty")]
    pub pins: Vec<Pin>,
    /// Whether it is from the list of another release, so that its cases need not fail.
    #[serde(skip)]
    pub is_borrowed: bool,
}

impl KnownFailures {
    /// Reads a list, and checks that every entry names a real clause and gives a reason.
    pub fn parse(text: &str) -> Result<Self, Malformed> {
        let mut list: Self = toml::from_str(text).map_err(|error| Malformed(error.to_string()))?;
        let find = |id: &str| {
            catalogue::find(id).ok_or_else(|| Malformed(format!("there is no defect {id:?}")))
        };
        for id in &list.mended {
            let (whole, part) = id
                .split_once('/')
                .map_or((&**id, None), |it| (it.0, Some(it.1)));
            let mut witnesses = find(whole)?.witnesses.iter();
            if part.is_some_and(|part| witnesses.all(|it| it.proof() != part)) {
                return Err(Malformed(format!("there is no part of a defect {id:?}")));
            }
        }
        for (index, failure) in list.failures.iter_mut().enumerate() {
            if let Some(defect) = failure.defect.as_deref().map(find).transpose()? {
                for (own, usual) in [
                    (&mut failure.clause, &defect.clause),
                    (&mut failure.reason, &defect.title),
                ] {
                    if own.is_empty() {
                        own.clone_from(usual);
                    }
                }
            }
            let cause = if Clause::find(&failure.clause).is_none() {
                "there is no such clause"
            } else if failure.reason.trim().is_empty() {
                "it gives no reason"
            } else if failure.is_empty() {
                "it lists no cases and no signatures, and has no defect and no pin"
            } else if (failure.pins.iter()).any(|pin| pin.case.is_some() == pin.request.is_some()) {
                "a pin needs either a case or a request"
            } else if !failure.signatures.iter().all(|it| is_well_formed(it)) {
                "a signature is not of the form FACET/CLAUSE/GIST/CONSTRUCTS"
            } else {
                continue;
            };
            return Err(Malformed(format!(
                "entry {} ({}): {cause}",
                index + 1,
                failure.clause
            )));
        }
        Ok(list)
    }

    /// Keeps the entries that apply to a target with these settings.
    #[must_use]
    pub fn narrowed_to(mut self, settings: &BTreeMap<String, String>) -> Self {
        // What the target does itself explains a finding better than what it does only `elsewhere`.
        self.failures
            .sort_by_key(|failure| !failure.applies_under(settings));
        self.failures.retain_mut(|failure| {
            let applies = failure.applies_under(settings);
            if let Some(constructs) = failure.elsewhere.as_ref().filter(|_| !applies) {
                failure.cases.clear();
                failure.pins.clear();
                failure.defect = None;
                // A panic is known by its place in the engine, and has no constructs.
                let patterns = failure.signatures.iter_mut();
                for pattern in patterns.filter(|it| !it.starts_with("crash/")) {
                    *pattern = requiring(pattern, constructs);
                }
            }
            applies || failure.elsewhere.is_some()
        });
        self
    }

    /// The entry that covers a finding of the fuzzer.
    pub fn for_signature(&self, signature: &str) -> Option<&KnownFailure> {
        self.failures
            .iter()
            .find(|failure| failure.signatures.iter().any(|it| covers(it, signature)))
    }
}

impl KnownFailure {
    /// Whether this entry excuses a difference in `facet`.
    pub fn excuses(&self, facet: Facet) -> bool {
        self.facets.is_empty() || self.facets.contains(&facet)
    }

    fn is_empty(&self) -> bool {
        let has_scripts = !self.cases.is_empty() || !self.pins.is_empty();
        !has_scripts && self.signatures.is_empty() && self.defect.is_none()
    }

    fn applies_under(&self, settings: &BTreeMap<String, String>) -> bool {
        catalogue::holds_under(&self.only, settings)
    }
}

fn is_well_formed(pattern: &str) -> bool {
    let parts: Vec<_> = pattern.split('/').collect();
    let is_named = |facet: &Facet| matches_any(parts[0], facet.name());
    parts.len() <= 4 && !parts.contains(&"") && Facet::ALL.iter().any(is_named)
}

/// A pattern that needs further constructs.
fn requiring(pattern: &str, constructs: &str) -> String {
    match pattern.matches('/').count() {
        slashes @ ..3 => format!("{pattern}{}/{constructs}", "/*".repeat(2 - slashes)),
        _ => format!("{pattern}+{constructs}"),
    }
}

/// Whether a signature agrees with as many parts as a pattern has.
fn covers(pattern: &str, signature: &str) -> bool {
    let (mut wanted, mut parts) = (pattern.split('/'), signature.split('/'));
    let mut heads = wanted.by_ref().take(3).zip(parts.by_ref());
    heads.all(|(wanted, part)| matches_any(wanted, part)) && {
        let constructs = parts.next().unwrap_or_default().split('+');
        let is_present = |wanted| constructs.clone().any(|it| matches_any(wanted, it));
        wanted.flat_map(|all| all.split('+')).all(is_present)
    }
}

fn matches_any(alternatives: &str, text: &str) -> bool {
    alternatives == "*" || alternatives.split('|').any(|it| matches_pattern(it, text))
}

fn matches_pattern(pattern: &str, text: &str) -> bool {
    let Some(star) = pattern.bytes().rposition(|byte| byte == b'*') else {
        return pattern == text;
    };
    let (head, last) = (&pattern[..star], &pattern[star + 1..]);
    let mut pieces = head.split('*');
    let rest = pieces.next().and_then(|first| text.strip_prefix(first));
    rest.and_then(|rest| pieces.try_fold(rest, |rest, piece| Some(rest.split_once(piece)?.1)))
        .is_some_and(|rest| rest.ends_with(last))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_pattern_names_some_of_the_constructs() {
        let signature = "flow/a.b/lost/const+index+try";
        for pattern in ["*", "flow/a.*/lost", "value|flow/*/*/try+map|const"] {
            assert!(covers(pattern, signature), "{pattern}");
        }
        for pattern in ["value/*", "*/a", "*/*/*/try+map", "*/*/*/con"] {
            assert!(!covers(pattern, signature), "{pattern}");
        }
        assert!(!covers("*/*/*/try", "flow/a.b/lost"));
    }

    #[test]
    fn under_other_settings_an_entry_needs_its_further_constructs() {
        let list = r#"[[failure]]
            clause = "rhai.try.flow"
            reason = "It does not."
            cases = ["rhai/flow/a"]
            signatures = ["flow", "value/*/*/map"]
            only = { backend = ["walker"] }
            elsewhere = "eval|import""#;
        let settings = [("backend".to_owned(), "grain".to_owned())].into();
        let list = KnownFailures::parse(list).unwrap().narrowed_to(&settings);
        assert!(list.failures[0].cases.is_empty());
        for signature in ["flow/a/b/eval", "value/a/b/import+map"] {
            assert!(list.for_signature(signature).is_some(), "{signature}");
        }
        for signature in ["flow/a/b", "value/a/b/map", "value/a/b/eval"] {
            assert!(list.for_signature(signature).is_none(), "{signature}");
        }
    }

    #[test]
    fn a_pattern_that_can_cover_nothing_is_refused() {
        for pattern in ["", "*sort*", "flow//lost", "flow/a/b/c/d"] {
            assert!(!is_well_formed(pattern), "{pattern}");
        }
    }

    #[test]
    fn a_star_stands_for_any_text() {
        for pattern in ["flow/map", "*", "flow/*", "*map", "f*/*p"] {
            assert!(matches_pattern(pattern, "flow/map"), "{pattern}");
        }
        for pattern in ["flow", "low*", "*ma", "flow/m*map", "f*x*p"] {
            assert!(!matches_pattern(pattern, "flow/map"), "{pattern}");
        }
    }
}
