//! What the name of a Rhai target asks for.

use std::collections::BTreeSet;
use std::path::Path;

use anyhow::{Context, Result, bail, ensure};
use semver::Version;
use throwcheck_spec::{Facet, Profile};

use super::build::{Origin, Recipe};
use super::releases::{self, LINKED};
use crate::model::Description;
use crate::targets::TargetSpec;

/// The values of each setting that has a fixed choice. The first is the default.
const BACKENDS: &[&str] = &["walker", "grain"];
const LEVELS: &[&str] = &["simple", "none", "full"];
const BUILDS: &[&str] = &["quick", "optimized"];

/// The settings that name a commit, as in a cargo manifest.
const GIT_REFERENCES: [&str; 3] = ["branch", "tag", "rev"];

const UNTESTABLE: &[(&str, &str)] = &[
    ("no_ast", "it has no parser"),
    ("no_std", "its adapter needs the standard library"),
];

pub struct Settings {
    pub backend: String,
    pub opt: String,
    pub recipe: Recipe,
    /// Whether the linked engine will do, so that nothing need be built.
    pub is_linked: bool,
}

impl Settings {
    pub fn of(spec: &TargetSpec) -> Result<Self> {
        let origin = origin(spec)?;
        let mut allowed = vec!["backend", "opt", "features", "build"];
        if matches!(origin, Origin::Repository { .. }) {
            allowed.extend(GIT_REFERENCES);
        }
        spec.allow_settings(&allowed)?;
        let mut features = features(spec);

        if let Some((feature, cause)) = UNTESTABLE.iter().find(|it| features.contains(it.0)) {
            bail!("an engine with `{feature}` cannot be tested: {cause}");
        }

        let backend = choice(spec, "backend", BACKENDS)?;
        let opt = choice(spec, "opt", levels(spec))?;
        let optimized = match spec.settings.contains_key("build") {
            true => choice(spec, "build", BUILDS)? == "optimized",
            false => spec.prefers_speed,
        };
        let is_linked = cfg!(feature = "linked-rhai")
            && origin == Origin::Release(LINKED)
            && features.is_empty();
        if backend == "grain" {
            if let Origin::Release(version) = &origin {
                ensure!(
                    *version >= releases::FIRST_WITH_GRAIN,
                    "Grain came with rhai {}",
                    releases::FIRST_WITH_GRAIN
                );
            }
            features.insert("grain".to_owned());
        }
        let recipe = Recipe {
            origin,
            features,
            optimized,
        };
        Ok(Self {
            backend,
            opt,
            recipe,
            is_linked,
        })
    }

    /// Whether a feature takes something away from the language, beyond what its profile does.
    pub fn changes_the_language(&self) -> bool {
        self.recipe
            .features
            .iter()
            .any(|feature| match feature.as_str() {
                "no_object" | "no_optimize" | "no_custom_syntax" => false,
                "f32_float" | "only_i32" | "unchecked" => true,
                other => other.starts_with("no_"),
            })
    }

    /// Describes the engine, given its version and the abilities that its driver has.
    pub fn describe(&self, version: &Version, abilities: Vec<String>) -> Description {
        let has = |feature| self.recipe.features.contains(feature);
        let profile = if version.major == 0 {
            Profile::Rhai2020
        } else if has("no_object") {
            Profile::RhaiNoObject
        } else {
            Profile::Rhai
        };
        let mut description = Description::new("rhai", version.to_string(), &[profile]);
        description.abilities = abilities;
        if profile == Profile::Rhai2020 {
            description.abilities.retain(|it| it != "source-name");
        }
        if has("no_position") {
            description.facets.retain(|facet| *facet != Facet::Position);
        }
        description.known_failures = Some(super::allowance::list_name(version, profile));
        description.settings = [("backend", &self.backend), ("opt", &self.opt)]
            .map(|(key, value)| (key.to_owned(), value.clone()))
            .into();
        description
    }
}

/// The settings that can be `all`, each with the values that this engine has.
pub fn choices(spec: &TargetSpec) -> [(&'static str, &'static [&'static str]); 2] {
    let release = spec.place.as_deref().and_then(releases::named);
    let backends = match release.is_some_and(|it| it < releases::FIRST_WITH_GRAIN) {
        true => &BACKENDS[..1],
        false => BACKENDS,
    };
    [("backend", backends), ("opt", levels(spec))]
}

fn features(spec: &TargetSpec) -> BTreeSet<String> {
    let listed = spec.settings.get("features").map_or("", String::as_str);
    let names = listed.split('+').map(str::trim);
    names
        .filter(|name| !name.is_empty())
        .map(str::to_owned)
        .collect()
}

fn levels(spec: &TargetSpec) -> &'static [&'static str] {
    match features(spec).contains("no_optimize") {
        true => &["none"],
        false => LEVELS,
    }
}

fn choice(spec: &TargetSpec, key: &str, values: &[&str]) -> Result<String> {
    let value = spec.settings.get(key).map_or(values[0], String::as_str);
    if !values.contains(&value) {
        bail!(
            "unknown {key} {value:?} (choose from {})",
            values.join(", ")
        );
    }
    Ok(value.to_owned())
}

fn origin(spec: &TargetSpec) -> Result<Origin> {
    let Some(place) = spec.place.as_deref() else {
        return Ok(Origin::Release(LINKED));
    };
    if place.contains("://") {
        let given = |key| Some((key, spec.settings.get(key)?.clone()));
        let mut references = GIT_REFERENCES.into_iter().filter_map(given);
        let (url, reference) = (place.to_owned(), references.next());
        ensure!(
            references.next().is_none(),
            "give only one of branch, tag and rev"
        );
        return Ok(Origin::Repository { url, reference });
    }
    if let Some(version) = releases::named(place) {
        let first = releases::FIRST_WITH_TRY;
        ensure!(version >= first, "`try` came with rhai {first}");
        return Ok(Origin::Release(version));
    }
    // A shell does not expand `~` in the middle of a word.
    let path = match (Path::new(place).strip_prefix("~"), dirs::home_dir()) {
        (Ok(rest), Some(home)) => home.join(rest),
        _ => place.into(),
    };
    let path = path.canonicalize();
    let mut path =
        path.with_context(|| format!("{place:?} is neither a release, a folder nor a URL"))?;
    if path.ends_with("Cargo.toml") {
        path.pop();
    }
    Ok(Origin::Fork(path))
}
