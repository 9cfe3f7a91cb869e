//! How many of the bugs in Rhai's changelog a hunt finds by itself, on the release before each fix.
//!
//! A witness is confirmed if it goes wrong on its release, and less gravely or not at all on the
//! next release that `witnesses.toml` names. A finding of the hunt shows its bug if:
//!
//! | the witness | the finding |
//! |---|---|
//! | shows a catalogued defect | shows the same one, and is mended in the same next release |
//! | or else panics | panics at the same place |
//! | or else | shows no catalogued defect, has the texts of `has`, crashes just if the witness does, is mended in the same next release, and is counted for no other witness |

mod engines;

use std::collections::BTreeSet;

use anyhow::Result;
use clap::Parser;
use semver::Version;
use serde::Deserialize;
use throwcheck::internal::{self, Finding};
use throwcheck_spec::{Facet, Host, Outcome, Profile, Request};

use engines::Engines;

#[derive(Parser)]
struct Options {
    /// The releases to measure [default: all that have a witness]
    releases: Vec<Version>,
    /// How long each hunt takes. With 0, the witnesses are only confirmed
    #[arg(long, default_value_t = 60)]
    seconds: u64,
    /// How the engines are built for the hunts: quick or optimized
    #[arg(long, default_value = "optimized")]
    build: String,
    /// How many programs a hunt runs at once [default: one for each core]
    #[arg(long)]
    jobs: Option<usize>,
    /// The `throwcheck` that hunts
    #[arg(long, default_value = env!("CARGO_BIN_EXE_throwcheck"))]
    binary: String,
    /// Cargo passes this
    #[arg(long, hide = true)]
    bench: bool,
}

#[derive(Deserialize)]
struct Witnesses {
    bug: Vec<Witness>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Witness {
    name: String,
    release: Version,
    script: String,
    #[serde(default)]
    host: Host,
    opt: Option<String>,
    has: Vec<String>,
}

/// How a confirmed witness goes wrong.
struct Bug<'w> {
    witness: &'w Witness,
    facet: Facet,
    panic: Option<String>,
    defect: Option<String>,
}

fn main() -> Result<()> {
    let options = Options::parse();
    let witnesses = toml::from_str::<Witnesses>(include_str!("witnesses.toml"))?.bug;
    let releases = BTreeSet::from_iter(witnesses.iter().map(|it| &it.release));
    let is_chosen = |it: &Version| options.releases.is_empty() || options.releases.contains(it);
    let (mut tried, mut confirmed, mut found) = (0, 0, 0);
    for &release in releases.iter().filter(|it| is_chosen(it)) {
        let next = releases.iter().find(|it| **it > release);
        let own = Vec::from_iter(witnesses.iter().filter(|it| it.release == *release));
        let engines = Engines::new(&options, release, next.copied());
        let counts = internal::on_big_stack(|| measure(&engines, &own))?;
        (tried, confirmed, found) = (tried + own.len(), confirmed + counts.0, found + counts.1);
    }
    let all = witnesses.len();
    println!("\n{tried} of {all} witnesses were tried, and {confirmed} confirmed");
    if options.seconds > 0 {
        let share = 100 * found / confirmed.max(1);
        println!("{found} of those were found: {share}%");
    }
    Ok(())
}

/// Reports on the witnesses of one release, and counts those that are confirmed and found.
fn measure(engines: &Engines, witnesses: &[&Witness]) -> Result<(usize, usize)> {
    println!("{}", engines.release);
    let mut bugs = Vec::new();
    for witness in witnesses {
        match confirm(engines, witness)? {
            Some(bug) => bugs.push(bug),
            None => println!("  unconfirmed  {}", witness.name),
        }
    }
    if engines.options.seconds == 0 || bugs.is_empty() {
        return Ok((bugs.len(), 0));
    }
    let (mut findings, mut found) = (engines.hunt()?, 0);
    for bug in &bugs {
        let proof = take_finding(engines, bug, &mut findings)?;
        found += usize::from(proof.is_some());
        match proof {
            Some(proof) => println!("  found        {}: {proof}", bug.witness.name),
            None => println!("  missed       {}", bug.witness.name),
        }
    }
    Ok((bugs.len(), found))
}

fn confirm<'w>(engines: &Engines, witness: &'w Witness) -> Result<Option<Bug<'w>>> {
    let mut request = Request::new(Profile::Rhai, &witness.script);
    request.host = witness.host.clone();
    let opt = witness.opt.as_deref().unwrap_or("simple");
    let Some((facet, outcome)) = engines.mended(&request, opt)? else {
        return Ok(None);
    };
    Ok(Some(Bug {
        witness,
        facet,
        panic: place_of_panic(&outcome),
        defect: engines.defect(&request, opt)?,
    }))
}

/// What shows that the hunt has found a bug, if anything does.
fn take_finding(
    engines: &Engines,
    bug: &Bug,
    findings: &mut Vec<Finding>,
) -> Result<Option<String>> {
    let is_mended = |finding: &Finding| {
        let opt = (finding.target.split(',')).find_map(|it| it.strip_prefix("opt="));
        let mended = engines.mended(&finding.exhibit.request, opt.unwrap_or("simple"));
        mended.map(|it| it.is_some())
    };
    if let Some(defect) = &bug.defect {
        // One defect of the catalogue can have parts that were mended apart.
        let same = findings.iter().find(|it| it.defect == bug.defect);
        let is_found = same.map_or(Ok(false), is_mended)?;
        return Ok(is_found.then(|| defect.clone()));
    }
    if let Some(place) = &bug.panic {
        let is_found = (findings.iter()).any(|it| place_of_panic(&it.exhibit.actual) == bug.panic);
        return Ok(is_found.then(|| format!("a panic at {place}")));
    }
    for (index, finding) in findings.iter().enumerate() {
        let request = &finding.exhibit.request;
        let texts = || request.host.modules.values().chain([&request.source]);
        let has = |forms: &String| {
            forms
                .split(" or ")
                .any(|it| texts().any(|text| text.contains(it)))
        };
        if finding.defect.is_none()
            && (finding.facet == Facet::Crash) == (bug.facet == Facet::Crash)
            && bug.witness.has.iter().all(has)
            && is_mended(finding)?
        {
            let script = findings.remove(index).exhibit.request.source;
            return Ok(Some(format!("{script:?}")));
        }
    }
    Ok(None)
}

fn place_of_panic(outcome: &Outcome) -> Option<String> {
    let panic = outcome.reason.as_deref()?.strip_prefix("panicked at ")?;
    Some(panic.split_once(": ")?.0.to_owned())
}
