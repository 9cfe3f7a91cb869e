//! Languages and their editions.

crate::named_enum! {
    /// One language at one edition.
    #[non_exhaustive]
    Profile, "profile" {
        /// Rhai as it is today.
        Rhai = "rhai",
        /// Rhai built with `no_object`: it has no maps, so error values are strings.
        RhaiNoObject = "rhai-no-object",
        /// Rhai as it was in November 2020 (release 0.19.5).
        Rhai2020 = "rhai-2020",
        /// Suneido.
        Suneido = "suneido",
        /// Trident.
        Trident = "trident",
    }
}

/// What the editions of a language share.
#[derive(Debug)]
#[non_exhaustive]
pub struct Language {
    /// The name in lower case.
    pub name: &'static str,
    /// Its editions. The first is the default.
    pub profiles: &'static [Profile],
    /// The extension of its files, without the dot.
    pub extension: &'static str,
    /// What starts a comment that runs to the end of the line.
    pub comment: &'static str,
    /// Its specification, in Markdown.
    pub specification: &'static str,
}

impl Language {
    /// Every language.
    pub const ALL: &'static [Language] = &[
        Language {
            name: "rhai",
            profiles: &[Profile::Rhai, Profile::RhaiNoObject, Profile::Rhai2020],
            extension: "rhai",
            comment: "//",
            // Each title is demoted, so that it ends the clause before it.
            specification: concat!(
                include_str!("../rhai.md"),
                "\n#",
                include_str!("../rhai-no-object.md"),
                "\n#",
                include_str!("../rhai-host.md"),
                "\n#",
                include_str!("../rhai-2020.md"),
            ),
        },
        Language {
            name: "suneido",
            profiles: &[Profile::Suneido],
            extension: "su",
            comment: "//",
            specification: include_str!("../suneido.md"),
        },
        Language {
            name: "trident",
            profiles: &[Profile::Trident],
            extension: "tdn",
            comment: "#",
            specification: include_str!("../trident.md"),
        },
    ];
}

impl PartialEq for Language {
    fn eq(&self, other: &Self) -> bool {
        self.name == other.name
    }
}

impl Profile {
    /// The language of which this is an edition.
    pub fn language(self) -> &'static Language {
        Language::ALL
            .iter()
            .find(|language| language.profiles.contains(&self))
            .expect("every profile is in the table of languages")
    }

    /// The default profile of files with this extension.
    pub fn from_extension(extension: &str) -> Option<Self> {
        Language::ALL
            .iter()
            .find(|language| language.extension.eq_ignore_ascii_case(extension))
            .map(|language| language.profiles[0])
    }
}
