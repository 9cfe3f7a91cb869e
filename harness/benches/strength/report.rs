//! Sorts the places by kind, and counts them.

use std::collections::{BTreeMap, BTreeSet, HashMap};

use crate::fork::{Fault, Fork, Switch};

const FAULTS: [(Fault, &str); 2] = [
    (Fault::LosesPosition, "loses its position"),
    (Fault::BecomesString, "becomes a string"),
];

/// The parts of the engine, each with how the names of its files start.
const PARTS: [(&str, &[&str]); 4] = [
    ("parser", &["parser", "tokenizer", "types/parse_error"]),
    ("Grain", &["grain"]),
    ("standard library", &["packages"]),
    ("walker, calls and the rest", &[""]),
];

/// Places are known by their numbers.
pub struct Findings {
    pub linked: HashMap<usize, bool>,
    pub unreachable: HashMap<usize, String>,
    /// The switches that change an error of some case.
    pub met: BTreeSet<Switch>,
    /// The places that a witness or a generated program reaches, each with one that does.
    pub met_otherwise: BTreeMap<usize, String>,
    /// Each with the case that fails.
    pub noticed: BTreeMap<Switch, String>,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Kind<'a> {
    LeftOut(&'a str),
    Missed(&'a str),
    Unnoticed,
    Noticed,
}

impl<'a> Kind<'a> {
    fn words(self) -> (&'static str, &'a str) {
        match self {
            Self::LeftOut(why) => ("left out", why),
            Self::Missed(why) => ("missed", why),
            Self::Unnoticed => ("missed", "a case reaches it, and none fails"),
            Self::Noticed => ("noticed", "a case fails"),
        }
    }
}

fn switches(place: usize) -> [Switch; 2] {
    FAULTS.map(|(fault, _)| Switch { place, fault })
}

impl Findings {
    /// A place that anything has reached counts, whatever the list says.
    fn kind(&self, place: usize) -> Kind<'_> {
        if (switches(place).iter()).any(|it| self.noticed.contains_key(it)) {
            return Kind::Noticed;
        } else if switches(place).iter().any(|it| self.met.contains(it)) {
            return Kind::Unnoticed;
        } else if self.met_otherwise.contains_key(&place) {
            return Kind::Missed("only a witness or a generated program reaches it");
        }
        match (self.linked.get(&place), self.unreachable.get(&place)) {
            (None, _) => Kind::LeftOut("not linked: another feature, or an API without a caller"),
            (Some(false), _) => Kind::LeftOut("what fails there is no error of a script"),
            (_, Some(why)) => Kind::LeftOut(why),
            (_, None) => Kind::Missed("nothing has reached it, and something may"),
        }
    }

    /// A line for each place.
    pub fn table(&self, fork: &Fork) -> String {
        let mut text =
            "number\tplace\tfunction\tverdict\tkind\tposition\tstring\tmet by\n".to_owned();
        for (number, place) in fork.places.iter().enumerate() {
            let (verdict, kind) = self.kind(number).words();
            let [position, string] = switches(number).map(|it| match self.noticed.get(&it) {
                Some(case) => case,
                None if self.met.contains(&it) => "unnoticed",
                None => "",
            });
            let met_by = self.met_otherwise.get(&number).map_or("", String::as_str);
            text += &format!(
                "{number}\t{}:{}:{}\t{}\t{verdict}\t{kind}\t{position}\t{string}\t{met_by}\n",
                place.file, place.line, place.column, place.function
            );
        }
        text
    }

    pub fn summary(&self, fork: &Fork) -> String {
        let mut by_kind = BTreeMap::<_, Vec<_>>::new();
        // Those that count, those that a case reaches, and those noticed.
        let mut by_part = [[0; 3]; PARTS.len() + 1];
        let mut text = format!("{:5} places in Rhai {}\n", fork.places.len(), fork.release);
        for (number, place) in fork.places.iter().enumerate() {
            let kind = self.kind(number);
            by_kind.entry(kind).or_default().push(place);
            let is_its = |starts: &[&str]| starts.iter().any(|it| place.file.starts_with(it));
            let part = PARTS.iter().position(|it| is_its(it.1));
            for row in part.into_iter().chain([PARTS.len()]) {
                let floors = [Kind::Missed(""), Kind::Unnoticed, Kind::Noticed];
                for (count, floor) in by_part[row].iter_mut().zip(floors) {
                    *count += usize::from(kind >= floor);
                }
            }
        }
        for (kind, places) in by_kind {
            let (verdict, why) = kind.words();
            text += &format!("{:5} {verdict}: {why}\n", places.len());
            let files = places.chunk_by(|left, right| left.file == right.file);
            for places in files.filter(|_| verdict == "missed") {
                let lines = Vec::from_iter(places.iter().map(|it| it.line.to_string()));
                text += &format!("        {} {}\n", places[0].file, lines.join(" "));
            }
        }

        text += &format!("\n{:28} reachable  reached  noticed\n", "");
        let names = PARTS.iter().map(|it| it.0).chain(["all"]);
        for (name, [reachable, reached, noticed]) in names.zip(by_part) {
            let share = 100.0 * noticed as f64 / reachable as f64;
            text += &format!("{name:28} {reachable:9} {reached:8} {noticed:8}  {share:.1}%\n");
        }

        text += "\nA place is noticed if either of its switches is.\n";
        for (fault, what) in FAULTS {
            let met = self.met.iter().filter(|it| it.fault == fault).count();
            let noticed = self.noticed.keys().filter(|it| it.fault == fault).count();
            text += &format!("The error {what}: noticed at {noticed} of the {met} places where ");
            text += "that changes the error of a case.\n";
        }
        let reached = |number: &&usize| !matches!(self.kind(**number), Kind::LeftOut(_));
        for &number in BTreeSet::from_iter(self.unreachable.keys().filter(reached)) {
            let place = &fork.places[number];
            let (file, line) = (&place.file, place.line);
            text += &format!("{file}:{line} is reached: take it out of unreachable.toml.\n");
        }
        text
    }
}
