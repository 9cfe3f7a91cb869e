//! Leaves one finding for each cause.
//!
//! A reduced script needs all that it has, so the simplest script of a fault is little more than
//! its trigger, and the fault's other scripts contain that.

use std::collections::{BTreeMap, BTreeSet};

use throwcheck_spec::Facet;

use super::signature::{Signature, shape};
use crate::model::{Finding, Group};
use crate::reduce::weight;

/// For each target that a setting of `all` stands for, the name with that setting. Those of one name
/// are one engine, and share their findings.
pub type Engines = BTreeMap<String, String>;

pub fn engine_of<'f>(engines: &'f Engines, finding: &'f Finding) -> &'f String {
    engines.get(&finding.target).unwrap_or(&finding.target)
}

/// One reduced script.
struct Form<'f> {
    finding: &'f Finding,
    engine: &'f String,
    /// The index of its first program.
    index: u64,
    clause: String,
    gist: String,
    shape: BTreeSet<String>,
}

impl<'f> Form<'f> {
    fn new((index, finding): (u64, &'f Finding), engines: &'f Engines) -> Self {
        let signature = Signature::parse(&finding.signature);
        let (clause, gist) = signature.map(|it| (it.clause, it.gist)).unwrap_or_default();
        Self {
            finding,
            engine: engine_of(engines, finding),
            index,
            clause,
            gist,
            shape: shape(&finding.exhibit.request),
        }
    }

    /// Whether it is about a position, or `None` if it prints one as a number and so may be.
    fn is_about_position(&self) -> Option<bool> {
        let source = &self.finding.exhibit.request.source;
        let reads_one = source.contains(".line") || source.contains(".position");
        (!reads_one).then_some(self.finding.facet == Facet::Position)
    }

    /// How much of a simpler script's shape it has, if that makes it another form of that script.
    /// It needs all; over two thirds if it goes wrong in the same way or under the same clause;
    /// and a third if both.
    fn fit(&self, simpler: &Self) -> Option<f64> {
        let (own, other) = (self.finding, simpler.finding);
        if (self.engine, &own.known, &own.defect) != (simpler.engine, &other.known, &other.defect) {
            return None;
        }
        let has_same_gist = self.gist == simpler.gist;
        let is_same_panic = has_same_gist && self.gist.contains(':');
        if own.known.is_some() || own.defect.is_some() || is_same_panic {
            return Some(1.0);
        }
        let positions = self.is_about_position().zip(simpler.is_about_position());
        if !has_same_gist && [own.facet, other.facet].contains(&Facet::Crash)
            || positions.is_some_and(|(own, other)| own != other)
        {
            return None;
        }
        let has_same_clause = self.clause == simpler.clause;
        let all = simpler.shape.len();
        let shared = self.shape.intersection(&simpler.shape).count();
        let fits = match (has_same_gist, has_same_clause) {
            // Every script contains a shape of nothing, so that is no evidence.
            _ if all == 0 => has_same_gist && has_same_clause && self.shape.is_empty(),
            (true, true) => 3 * shared >= all,
            (false, false) => shared == all,
            _ => 3 * shared > 2 * all,
        };
        fits.then(|| shared as f64 / all.max(1) as f64)
    }
}

/// Groups reduced scripts, each given with the index of its program. The gravest come first.
pub fn group(findings: Vec<(u64, &Finding)>, seed: Option<u64>, engines: &Engines) -> Vec<Group> {
    let mut forms = Vec::from_iter(findings.into_iter().map(|it| Form::new(it, engines)));
    forms.sort_by_cached_key(|form| {
        let Finding {
            exhibit, signature, ..
        } = form.finding;
        let request = &exhibit.request;
        let size = (form.shape.len(), weight(request));
        (
            size,
            &request.source,
            form.index,
            signature,
            &form.finding.target,
        )
    });
    let mut causes: Vec<Vec<Form>> = Vec::new();
    for form in forms {
        let fits = causes.iter_mut().rev();
        let fits = fits.filter_map(|cause| Some((form.fit(&cause[0])?, cause)));
        match fits.max_by(|a, b| a.0.total_cmp(&b.0)) {
            Some((_, cause)) => cause.push(form),
            None => causes.push(vec![form]),
        }
    }
    let mut groups = Vec::from_iter(causes.into_iter().map(|forms| present(forms, seed)));
    groups.sort_by_cached_key(|Group { finding, .. }| {
        (
            finding.severity,
            finding.facet,
            finding.signature.clone(),
            finding.target.clone(),
        )
    });
    groups
}

/// Shows a cause by the simplest of its gravest forms.
fn present(mut forms: Vec<Form>, seed: Option<u64>) -> Group {
    let program = seed.and(forms.iter().map(|form| form.index).min());
    let gravity = |at: &usize| {
        let finding = forms[*at].finding;
        (finding.severity, finding.facet == Facet::Message)
    };
    let gravest = (0..forms.len()).min_by_key(gravity).unwrap_or_default();
    let finding = forms.remove(gravest).finding.clone();
    let others = || forms.iter().map(|form| form.finding);
    let signatures = others().map(|other| other.signature.clone());
    let targets = others().map(|other| other.target.clone());
    Group {
        also_on: targets.filter(|it| *it != finding.target).collect(),
        also: signatures.filter(|it| *it != finding.signature).collect(),
        forms: others().map(|other| other.exhibit.clone()).collect(),
        finding,
        seed,
        program,
    }
}

#[cfg(test)]
mod tests {
    use serde_json::json;

    use super::*;

    /// Each line is `FACET/CLAUSE/GIST SCRIPT`.
    fn findings(profile: &str, lines: &[&str]) -> Vec<Finding> {
        let finding = |line: &&str| {
            let (signature, source) = line.split_once(' ').unwrap();
            let parsed = Signature::parse(signature).unwrap();
            let outcome = json!({"output": [], "ending": "finished"});
            serde_json::from_value(json!({
                "signature": signature, "facet": parsed.facet, "clause": parsed.clause,
                "severity": parsed.severity(), "target": "t", "profile": profile, "source": source,
                "expected": outcome, "actual": outcome, "differences": [],
            }))
        };
        lines.iter().map(finding).map(Result::unwrap).collect()
    }

    /// The script that each group shows, and its number of forms.
    fn grouped(findings: &[Finding]) -> Vec<(String, usize)> {
        let groups = group(
            findings.iter().map(|it| (0, it)).collect(),
            None,
            &Engines::new(),
        );
        let shown = |it: Group| (it.finding.exhibit.request.source, it.forms.len() + 1);
        groups.into_iter().map(shown).collect()
    }

    fn sizes(lines: &[&str]) -> Vec<usize> {
        let groups = grouped(&findings("rhai", lines));
        groups.into_iter().map(|(_, size)| size).collect()
    }

    const LEAKED_VARIABLE: &[&str] = &[
        "flow/variable/lost-error try { throw; } catch (e) {} e;",
        "value/scope/result let a; try { throw 0; } catch (e) {} a;",
        "message/message/wording let a; try { throw 0; } catch (e) {} z(a);",
        "flow/arithmetic/spurious-error let a = 0; try { 0 / 0; } catch (e) {} a += 0;",
        "flow/control/output for b in \"a\" { try { throw; } catch (e) {} print(b); }",
    ];

    const OLD_POSITION: &[&str] = &[
        "position/rethrow/wrong-position try { throw; } catch { throw; }",
        "position/rethrow/wrong-position eval(\"try { z; } catch { throw }\");",
        "position/rethrow/missing-position let a; try { a.z(|| a); } catch { throw; }",
        "flow/original/output try { try { z; } catch { throw; } } catch (e) { print(e.line); }",
    ];

    #[test]
    fn a_fault_is_one_finding_however_it_surfaces() {
        assert_eq!(sizes(LEAKED_VARIABLE), [5]);
        assert_eq!(sizes(OLD_POSITION), [4]);
    }

    #[test]
    fn faults_in_the_same_statement_stay_apart_in_any_order() {
        let others = [
            "flow/jump/spurious-error try { throw; } catch { return; } z;",
            "flow/variable/spurious-error try { let a = z; } catch {}",
            "value/callback/wrong-function try { [0].some(\"a\"); } catch (e) { print(e); }",
        ];
        let mut all = findings("rhai", &[LEAKED_VARIABLE, OLD_POSITION, &others].concat());
        let groups = grouped(&all);
        let mut sizes = Vec::from_iter(groups.iter().map(|(_, size)| *size));
        sizes.sort_unstable();
        assert_eq!(sizes, [1, 1, 1, 4, 5]);
        let mut random = fastrand::Rng::with_seed(1);
        for _ in 0..10 {
            random.shuffle(&mut all);
            assert_eq!(grouped(&all), groups);
        }
    }

    #[test]
    fn a_panic_is_known_by_its_place_alone() {
        let lines = [
            "crash/panic/crash-at-a:1 const a = []; a[0] = 0;",
            "crash/panic/crash-at-a:1 loop { break; }",
            "crash/panic/crash-at-b:2 const a = []; a[0] = 0;",
            "flow/panic/lost-error const a = []; a[0] = 0;",
        ];
        assert_eq!(sizes(&lines), [2, 1, 1]);
    }

    #[test]
    fn a_script_without_a_shape_takes_in_no_other_fault() {
        let lines = [
            "message/message/wording z;",
            "message/message/wording [0].some(\"a\");",
            "flow/variable/lost-error let a; print(z);",
        ];
        assert_eq!(sizes(&lines), [1, 1, 1]);
    }

    #[test]
    fn the_gravest_form_is_shown() {
        let lines = [
            "message/message/wording [0].some(\"a\");",
            "flow/callback/lost-error if [0].some(\"a\") { print(0); }",
        ];
        let shown = ("if [0].some(\"a\") { print(0); }".to_owned(), 2);
        assert_eq!(grouped(&findings("rhai", &lines)), [shown]);
    }

    #[test]
    fn other_languages_are_grouped_alike() {
        let lines = [
            "flow/a/output function () { try { z; } catch (e) { return; } }",
            "value/b/result function () { for (;;) { try { throw \"a\"; } catch (e) { return; } } }",
            "flow/c/output function () { try { z; } finally { PrintStdout(0); } }",
        ];
        let groups = grouped(&findings("suneido", &lines));
        assert_eq!(Vec::from_iter(groups.iter().map(|it| it.1)), [2, 1]);
    }
}
