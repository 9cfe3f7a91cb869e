//! Holds the reference to the recorded results of real engines, which need not be installed.

use std::collections::HashMap;

use datatest_stable::Utf8Path;
use throwcheck_corpus::catalogue::{self, Defect};
use throwcheck_corpus::{Header, Origin, Record, Recording};
use throwcheck_reference::predict::{Prediction, Quirks, Run, predict};
use throwcheck_spec::{ErrorReport, Host, Outcome, Profile, Request};

/// Whether an outcome has all that the engine reported.
fn bears_out(own: &Outcome, recorded: &Outcome, joins_prints: bool) -> bool {
    fn fits<T: PartialEq>(own: &Option<T>, recorded: &Option<T>) -> bool {
        recorded.is_none() || own == recorded
    }
    let same_error = |(own, recorded): (&ErrorReport, &ErrorReport)| {
        own.message == recorded.message
            && fits(&own.kind, &recorded.kind)
            && fits(&own.line, &recorded.line)
            && fits(&own.position, &recorded.position)
    };
    let same_output = match joins_prints {
        true => own.output.concat() == recorded.output.concat(),
        false => own.output == recorded.output,
    };
    same_output
        && (own.ending, own.errors.len()) == (recorded.ending, recorded.errors.len())
        && own.errors.iter().zip(&recorded.errors).all(same_error)
}

/// How many of an outcome's first prints the engine has made too.
fn prints_in_common(own: &Outcome, recorded: &Outcome, joins_prints: bool) -> usize {
    if !joins_prints {
        let pairs = own.output.iter().zip(&recorded.output);
        return pairs.take_while(|(own, recorded)| own == recorded).count();
    }
    let joined = recorded.output.concat();
    let rests = own.output.iter().scan(joined.as_str(), |rest, print| {
        *rest = rest.strip_prefix(print.as_str())?;
        Some(())
    });
    rests.count()
}

/// The set-up that a script's header asks for.
fn host_of(source: &str) -> Host {
    Header::parse(source).unwrap_or_default().host
}

/// What decides a script's outcome.
fn substance(source: &str) -> (Host, Vec<&str>) {
    let lines = source.lines().skip(Header::line_count(source));
    (host_of(source), lines.collect())
}

/// Names the cases that have no record of their present text, and the records that have no case.
fn out_of_date(profile: Profile, recording: &Recording) -> datatest_stable::Result<Vec<String>> {
    let mut texts: HashMap<_, _> = (recording.records.iter())
        .filter(|record| record.id.starts_with(&format!("{profile}/")))
        .map(|record| (record.id.as_str(), substance(&record.source)))
        .collect();
    let mut faults = Vec::new();
    for case in throwcheck_corpus::cases(profile)? {
        let is_recordable = case.request.host.abilities().all(|it| it == "modules");
        let recorded = texts.remove(case.id.as_str());
        if is_recordable && recorded != Some(substance(&case.request.source)) {
            faults.push(format!("{} is not recorded as it stands", case.id));
        }
    }
    faults.extend(texts.keys().map(|id| format!("{id} is no case")));
    Ok(faults)
}

/// The run in which these quirks give just the recorded outcome, if there is one.
fn predicted(
    request: &Request,
    quirks: &Quirks,
    recorded: &Outcome,
    joins_prints: bool,
) -> Option<Run> {
    let first_difference = |run: &Run| {
        let agreed = prints_in_common(&run.outcome, recorded, joins_prints);
        (!bears_out(&run.outcome, recorded, joins_prints)).then_some(agreed)
    };
    match predict(request, quirks, first_difference) {
        Prediction::Exact(run) => Some(run),
        Prediction::Missed { .. } => None,
    }
}

/// The engine's defects, as the catalogue has them.
struct Catalogued {
    defects: Vec<&'static Defect>,
    quirks: Quirks,
    joins_prints: bool,
}

impl Catalogued {
    fn of(origin: &Origin) -> Self {
        let is_own = |defect: &&Defect| defect.engine == origin.known_failures;
        let defects: Vec<_> = catalogue::defects().iter().filter(is_own).collect();
        Self {
            quirks: defects.iter().flat_map(|it| quirks_of(it)).collect(),
            defects,
            joins_prints: origin.joins_prints,
        }
    }

    /// What is amiss with a record, if anything.
    fn fault(&self, profile: Profile, record: &Record) -> Option<String> {
        let Some(recorded) = &record.outcome else {
            return Some("has no outcome".to_owned());
        };
        let mut request = Request::new(profile, &record.source);
        request.host = host_of(&record.source);
        let is_named = |defect: &&&Defect| {
            defect.cases.contains(&record.id) || record.conflict.as_ref() == Some(&defect.clause)
        };
        let named: Vec<_> = self.defects.iter().filter(is_named).collect();
        let expectation = throwcheck_reference::expect(&request);
        let agrees =
            (expectation.outcomes()).any(|own| bears_out(own, recorded, self.joins_prints));
        let beside = |what: &str, own: &Outcome| {
            let (recorded, own) = (serde_json::json!(recorded), serde_json::json!(own));
            Some(format!("\n  engine: {recorded}\n  {what}: {own}"))
        };
        match (agrees, named.is_empty()) {
            (_, true) if record.conflict.is_some() => {
                return Some("names a conflict that is no defect's clause".to_owned());
            }
            (true, true) => return None,
            (false, true) => return beside("reference", &expectation.outcome),
            (true, false) => return Some("is said to show a defect, but is right".to_owned()),
            (false, false) => {}
        }
        let Some(run) = predicted(&request, &self.quirks, recorded, self.joins_prints) else {
            return beside("quirks", &Run::with(&request, &self.quirks).outcome);
        };
        let has_acted = |defect: &&&Defect| quirks_of(defect).any(|it| run.acted.contains(it));
        // A case is listed by each defect that it shows, but several may break a conflict's clause.
        let is_shown = match record.conflict {
            Some(_) => named.iter().any(has_acted),
            None => named.iter().all(has_acted),
        };
        (!is_shown).then(|| format!("goes wrong by {:?}, and not as listed", run.acted))
    }

    /// Names the listed cases that have no record, and the witnesses that show nothing.
    fn unproved(&self, records: &[Record]) -> Vec<String> {
        let mut faults = Vec::new();
        for defect in &self.defects {
            let is_missing = |case: &&String| records.iter().all(|record| record.id != **case);
            let missing = defect.cases.iter().filter(is_missing);
            faults.extend(missing.map(|case| format!("{}: {case} has no record", defect.id)));
            for witness in &defect.witnesses {
                let request = defect.request(witness);
                let run = Run::with(&request, &witness.quirk.iter().collect());
                let is_right = (throwcheck_reference::expect(&request).outcomes())
                    .any(|own| bears_out(own, &run.outcome, self.joins_prints));
                if run.acted.is_empty() || run.doubt.is_some() || is_right {
                    let (id, proof) = (&defect.id, witness.proof());
                    faults.push(format!(
                        "{id}: {proof} predicts nothing wrong of its witness"
                    ));
                }
            }
        }
        faults
    }
}

fn quirks_of(defect: &Defect) -> impl Iterator<Item = &str> {
    (defect.witnesses.iter()).filter_map(|witness| witness.quirk.as_deref())
}

fn recorded(path: &Utf8Path, text: String) -> datatest_stable::Result<()> {
    let profile: Profile = path.file_stem().unwrap_or_default().parse()?;
    let recording = Recording::parse(&text)?;
    let catalogued = Catalogued::of(&recording.origin);
    let mut faults = out_of_date(profile, &recording)?;
    faults.extend(catalogued.unproved(&recording.records));
    for record in &recording.records {
        let fault = catalogued.fault(profile, record);
        faults.extend(fault.map(|fault| format!("{} {fault}", record.id)));
    }
    let advice = "recorded/README.md tells how to record results";
    assert!(faults.is_empty(), "{}\n{advice}", faults.join("\n"));
    Ok(())
}

datatest_stable::harness! {
    { test = recorded, root = "recorded", pattern = r"\.jsonl$" },
}
