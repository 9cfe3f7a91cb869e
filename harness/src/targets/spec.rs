//! How the user names a target: `NAME[@WHERE][,key=value…]`, or a command.

use std::collections::BTreeMap;
use std::fmt;
use std::str::FromStr;

use anyhow::{Context, Result, bail};

use super::process::{Adapter, Launch};
use super::{BUILT_IN, OpenOptions, Target, rhai};

/// A target as the user wrote it.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct TargetSpec {
    text: String,
    /// The part before `@`.
    pub name: String,
    /// The version or path after `@`.
    pub place: Option<String>,
    /// The `key=value` parts.
    pub settings: BTreeMap<String, String>,
    /// The adapter's command line, if the target is one.
    pub command: Vec<String>,
    /// Whether it will run for so long that a slower build of a faster engine pays.
    pub prefers_speed: bool,
    /// Whether it runs only generated programs, which need little stack.
    pub is_for_hunt: bool,
    /// The name with `all` that it is one value of, if it is.
    pub expanded_from: Option<String>,
}

impl TargetSpec {
    /// A program that speaks the adapter protocol.
    pub fn adapter(command: &[String]) -> Self {
        Self {
            text: command.join(" "),
            command: command.to_vec(),
            ..Self::default()
        }
    }

    /// The targets that it stands for: one for each value of the settings that are `all`.
    pub fn each(&self) -> Vec<Self> {
        let is_all = |key: &str| self.settings.get(key).is_some_and(|value| value == "all");
        if self.name != "rhai" || !self.settings.keys().any(|key| is_all(key)) {
            return vec![self.clone()];
        }
        match rhai::choices(self).into_iter().find(|(key, _)| is_all(key)) {
            Some((key, values)) => values
                .iter()
                .flat_map(|it| self.with(key, it).each())
                .collect(),
            None => vec![self.clone()],
        }
    }

    /// The same, with another value for a setting that it has.
    fn with(&self, key: &str, value: &str) -> Self {
        let mut spec = self.clone();
        let mut parts = Vec::from_iter(self.text.split(',').map(str::to_owned));
        let is_setting = |part: &&mut String| part.split('=').next().map(str::trim) == Some(key);
        if let Some(part) = parts.iter_mut().rfind(is_setting) {
            *part = format!("{key}={value}");
        }
        spec.expanded_from.get_or_insert_with(|| self.text.clone());
        spec.text = parts.join(",");
        spec.settings.insert(key.to_owned(), value.to_owned());
        spec
    }

    /// Starts the target. An engine that could abort or hang runs in a child process.
    pub fn open(&self, open_options: OpenOptions) -> Result<Box<dyn Target>> {
        self.explain_failure(self.start(open_options))
    }

    /// Like [`Self::open`], but the linked Rhai runs in this process, with no timeout. Use it on
    /// a big stack ([`super::on_big_stack`]).
    pub fn open_in_process(&self, open_options: OpenOptions) -> Result<Box<dyn Target>> {
        match self.name.as_str() {
            "rhai" => self.explain_failure(rhai::open_in_process(self, open_options)),
            _ => self.open(open_options),
        }
    }

    fn start(&self, open_options: OpenOptions) -> Result<Box<dyn Target>> {
        if let [program, arguments @ ..] = &self.command[..] {
            let launch = Launch::new(program, arguments);
            let adapter = Adapter::start(launch, open_options.timeout)?;
            return Ok(Box::new(rhai::allowance::assess(adapter, false)?));
        }
        let Some((_, open)) = BUILT_IN.iter().find(|(name, _)| *name == self.name) else {
            let names: Vec<_> = BUILT_IN.iter().map(|(name, _)| *name).collect();
            bail!(
                "no target is named {:?} (choose from {})",
                self.name,
                names.join(", ")
            )
        };
        open(self, open_options)
    }

    fn explain_failure<T>(&self, result: Result<T>) -> Result<T> {
        result.with_context(|| format!("cannot start the target `{self}`"))
    }

    /// Fails if the user gave a setting that is not one of these.
    pub fn allow_settings(&self, allowed: &[&str]) -> Result<()> {
        match self
            .settings
            .keys()
            .find(|key| !allowed.contains(&key.as_str()))
        {
            None => Ok(()),
            Some(key) if allowed.is_empty() => bail!("unknown setting {key:?} (it has none)"),
            Some(key) => bail!(
                "unknown setting {key:?} (choose from {})",
                allowed.join(", ")
            ),
        }
    }
}

impl FromStr for TargetSpec {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let mut settings = BTreeMap::new();
        let mut head = text;
        // From the right, so that a path may hold commas.
        while let Some((rest, last)) = head.rsplit_once(',')
            && let Some((key, value)) = last.split_once('=')
        {
            if settings
                .insert(key.trim().to_owned(), value.trim().to_owned())
                .is_some()
            {
                return Err(format!("{key:?} is set twice"));
            }
            head = rest;
        }
        let (name, place) = head
            .split_once('@')
            .map_or((head, None), |(n, p)| (n, Some(p)));
        if name.is_empty() || name.contains(',') || place == Some("") {
            return Err("write NAME[@WHERE][,key=value…], as in rhai@1.12.0,opt=none".to_owned());
        }
        let (name, place) = (name.to_owned(), place.map(str::to_owned));
        Ok(Self {
            text: text.to_owned(),
            name,
            place,
            settings,
            ..Self::default()
        })
    }
}

impl fmt::Display for TargetSpec {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.text)
    }
}

#[cfg(test)]
mod tests {
    use super::TargetSpec;

    #[test]
    fn a_path_may_hold_commas_and_at_signs() {
        let spec: TargetSpec = "rhai@./a,b@c,opt=none,backend=grain".parse().unwrap();
        assert_eq!(
            (spec.name.as_str(), spec.place.as_deref()),
            ("rhai", Some("./a,b@c"))
        );
        assert_eq!(
            (&*spec.settings["opt"], &*spec.settings["backend"]),
            ("none", "grain")
        );
    }

    #[test]
    fn all_stands_for_each_value_that_the_release_has() {
        let each = |text: &str| {
            let specs = text.parse::<TargetSpec>().unwrap().each();
            Vec::from_iter(specs.iter().map(ToString::to_string))
        };
        let linked = each("rhai,opt=all,backend=all");
        assert_eq!(
            (linked.len(), &*linked[5]),
            (6, "rhai,opt=full,backend=grain")
        );
        assert_eq!(
            each("rhai@1.12.0,backend=all"),
            ["rhai@1.12.0,backend=walker"]
        );
        assert_eq!(each("rhai,opt=all,features=no_optimize").len(), 1);
    }

    #[test]
    fn malformed_targets_are_refused() {
        for text in ["", "@1.0", "rhai@", "rhai,grain", "rhai,opt=none,opt=full"] {
            assert!(text.parse::<TargetSpec>().is_err(), "{text}");
        }
    }
}
