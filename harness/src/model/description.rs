//! What a target is and what it can do.

use std::collections::BTreeMap;

use anyhow::{Result, bail};
use throwcheck_spec::protocol::{self, Greeting};
use throwcheck_spec::{Facet, Profile, Request};

use super::MissingFeatures;

/// What an engine cannot be blamed for, since it is not the release and build that its profile
/// describes.
#[derive(Clone, Debug)]
pub struct Allowance {
    pub is_earlier: bool,
    /// The facets that count only if the user asks for them.
    pub ungraded: Vec<Facet>,
    pub missing: MissingFeatures,
}

/// What a target is and what it can do.
#[derive(Clone, Debug)]
pub struct Description {
    /// The engine's name.
    pub name: String,
    /// The engine's version.
    pub version: String,
    /// The profiles that it runs. The first is its default.
    pub profiles: Vec<Profile>,
    /// The parts of a host set-up that it honours.
    pub abilities: Vec<String>,
    /// The facets that it reports. Others are not graded.
    pub facets: Vec<Facet>,
    /// Whether its output does not show where one print ends and the next begins.
    pub joins_prints: bool,
    /// How many scripts it likes to get at once.
    pub batch_size: usize,
    /// The engine and release, such as `rhai-1.27.0`, whose catalogued defects it asks to be excused.
    pub known_failures: Option<String>,
    /// Its settings, defaults included, which a known failure can be limited to.
    pub settings: BTreeMap<String, String>,
    /// What it cannot be blamed for, if it is not the release or build that its profile describes.
    pub allowance: Option<Allowance>,
    /// Present if it is an application's own engine, with real functions.
    pub application: Option<protocol::Application>,
}

impl Description {
    /// A target that reports every facet and has no abilities.
    pub fn new(name: impl Into<String>, version: impl Into<String>, profiles: &[Profile]) -> Self {
        Self {
            name: name.into(),
            version: version.into(),
            profiles: profiles.to_vec(),
            abilities: Vec::new(),
            facets: Facet::ALL.to_vec(),
            joins_prints: false,
            batch_size: 1,
            known_failures: None,
            settings: BTreeMap::new(),
            allowance: None,
            application: None,
        }
    }

    /// Whether it honours this part of a host set-up.
    pub fn can(&self, ability: &str) -> bool {
        self.abilities.iter().any(|own| own == ability)
    }

    /// The profile or ability that the target lacks to run a script, if any.
    pub fn lacks(&self, request: &Request) -> Option<String> {
        if !self.profiles.contains(&request.profile) {
            return Some(format!("the profile {}", request.profile));
        }
        let is_missing = |needed: &&str| !self.can(needed);
        request
            .host
            .abilities()
            .find(is_missing)
            .map(|ability| format!("the ability `{ability}`"))
    }

    /// The same script, in the edition of its language that the target has.
    pub fn adapt(&self, request: &Request) -> Request {
        let mut request = request.clone();
        let is_edition = |own: &&Profile| own.language() == request.profile.language();
        if !self.profiles.contains(&request.profile)
            && let Some(edition) = self.profiles.iter().find(is_edition)
        {
            request.profile = *edition;
        }
        request
    }

    /// Fails unless the target runs `profile`.
    pub fn require(&self, profile: Profile) -> Result<()> {
        if !self.profiles.contains(&profile) {
            let own: Vec<_> = self.profiles.iter().map(|profile| profile.name()).collect();
            bail!(
                "{} does not run the profile {profile} (it runs {})",
                self.name,
                own.join(", ")
            );
        }
        Ok(())
    }
}

impl From<Greeting> for Description {
    fn from(greeting: Greeting) -> Self {
        Self {
            abilities: greeting.abilities,
            facets: greeting.facets.unwrap_or_else(|| Facet::ALL.to_vec()),
            joins_prints: greeting.joins_prints,
            known_failures: greeting.known_failures,
            settings: greeting.settings,
            application: greeting.application,
            ..Self::new(greeting.name, greeting.version, &greeting.profiles)
        }
    }
}

impl From<Description> for Greeting {
    fn from(description: Description) -> Self {
        let mut greeting = Self::default();
        greeting.protocol = protocol::VERSION;
        greeting.name = description.name;
        greeting.version = description.version;
        greeting.profiles = description.profiles;
        greeting.abilities = description.abilities;
        greeting.facets = Some(description.facets).filter(|facets| facets != Facet::ALL);
        greeting.joins_prints = description.joins_prints;
        greeting.known_failures = description.known_failures;
        greeting.application = description.application;
        greeting.settings = description.settings;
        greeting
    }
}
