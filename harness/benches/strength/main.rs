//! Plants a fault at each place where the linked Rhai makes or passes on an error, and counts those
//! that `run` notices. `docs/contributing.md` says how to read the result.

mod fork;
mod places;
mod report;
mod trial;
mod unreachable;

use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;

use anyhow::{Error, Result};
use clap::Parser;
use throwcheck::internal::{self, MissingFeatures, TargetSpec};
use throwcheck_spec::Profile;

use fork::{Fork, Switch};
use report::Findings;
use trial::Engine;

#[derive(Parser)]
struct Options {
    /// How many generated programs look for places that no case reaches
    #[arg(long, default_value_t = 30_000)]
    programs: u64,
    /// Cargo passes this
    #[arg(long, hide = true)]
    bench: bool,
}

fn main() -> Result<()> {
    let options = Options::parse();
    internal::on_big_stack(|| measure(&options))
}

fn measure(options: &Options) -> Result<()> {
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join("strength");
    let fork = Fork::write(folder.join("rhai"))?;
    let unreachable = unreachable::places(&fork)?;
    let cases = throwcheck_corpus::cases(Profile::Rhai)?;

    // With Grain as a feature, both back ends are one build.
    let name = format!("rhai@{},features=grain", fork.folder.display());
    let all: TargetSpec = (format!("{name},backend=all,opt=all").parse()).map_err(Error::msg)?;
    let mut engines = Vec::new();
    for spec in all.each() {
        eprintln!("recording which cases reach which places of {spec}");
        engines.push(Engine::record(&fork, &spec, &cases)?);
    }

    eprintln!("running {} generated programs", options.programs);
    let mut met_otherwise = BTreeMap::new();
    for engine in &engines {
        let places = engine.probed.iter().map(|it| it.place);
        met_otherwise.extend(places.map(|it| (it, format!("a witness on {}", engine.name))));
    }
    for (index, turn) in (0..options.programs).zip((0..engines.len()).cycle()) {
        let program = internal::seeded(Profile::Rhai, &MissingFeatures::default(), 0, index);
        let engine = &mut engines[turn];
        for switch in engine.meets(&program)? {
            let by = || format!("program {index} of seed 0 on {}", engine.name);
            met_otherwise.entry(switch.place).or_insert_with(by);
        }
    }

    let met = engines.iter().flat_map(|it| it.reach.keys().copied());
    let met: BTreeSet<Switch> = met.collect();
    eprintln!("trying {} switches", met.len());
    let mut noticed = BTreeMap::new();
    for &switch in &met {
        for engine in &mut engines {
            if let Some(case) = engine.notices(switch)? {
                noticed.insert(switch, format!("{} on {}", case.id, engine.name));
                break;
            }
        }
    }
    fork.set("off")?;

    let findings = Findings {
        linked: fork.linked_places()?,
        unreachable,
        met,
        met_otherwise,
        noticed,
    };
    let table = folder.join("places.tsv");
    internal::write(&table, findings.table(&fork))?;
    print!("{}", findings.summary(&fork));
    println!("\nEvery place is in {}.", table.display());
    println!("To try a switch: RHAI_SWITCH='NUMBER position' throwcheck run --target {name}");
    Ok(())
}
