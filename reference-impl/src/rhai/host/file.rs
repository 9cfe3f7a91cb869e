//! Which of the host's modules a path names (19.15).

use throwcheck_spec::boundary::FileResolver;

use crate::rhai::evaluate::Machine;
use crate::rhai::meter::{Metered, Unsupported};

impl<'a> Machine<'a> {
    /// The name and the text of the module at a path.
    pub fn find_module(&self, path: &str) -> Metered<Option<(&'a String, &'a String)>> {
        let modules = &self.host.modules;
        let Some(resolver) = self.host.file_resolver else {
            let plain = path.trim_start_matches("./");
            let mut names = [path, plain, plain.strip_suffix(".rhai").unwrap_or(plain)].into_iter();
            return Ok(names.find_map(|name| modules.get_key_value(name)));
        };
        let mut parts = Vec::new();
        if resolver == FileResolver::Siblings {
            parts.extend(self.source_name().split('/'));
            parts.pop();
        }
        parts.extend(path.strip_suffix(".rhai").unwrap_or(path).split('/'));
        parts.retain(|part| *part != ".");
        if parts
            .iter()
            .any(|it| it.is_empty() || it.contains(['.', '\\', ':', '\0']))
        {
            return Err(Unsupported(
                "a path with an extension, or one that leaves its folder",
            ));
        }
        Ok(modules.get_key_value(&parts.join("/")))
    }
}
