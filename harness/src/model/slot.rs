//! The texts of a request.

use throwcheck_spec::Request;

/// One of the texts of a request.
#[derive(Clone)]
pub enum Slot {
    /// The script.
    Script,
    /// A module, by name.
    Module(String),
    /// The handler of uncaught exceptions.
    Handler,
}

impl Slot {
    /// The text.
    pub fn get<'a>(&self, request: &'a Request) -> &'a str {
        match self {
            Self::Script => &request.source,
            Self::Module(name) => request.host.modules.get(name).map_or("", String::as_str),
            Self::Handler => request.host.handler.as_deref().unwrap_or_default(),
        }
    }

    /// Replaces the text.
    pub fn set(&self, request: &mut Request, text: String) {
        match self {
            Self::Script => request.source = text,
            Self::Module(name) => drop(request.host.modules.insert(name.clone(), text)),
            Self::Handler => request.host.handler = Some(text),
        }
    }

    /// The request with another text here.
    pub fn with(&self, request: &Request, text: String) -> Request {
        let mut changed = request.clone();
        self.set(&mut changed, text);
        changed
    }
}

/// Every text of a request.
pub fn slots(request: &Request) -> Vec<Slot> {
    let modules = request.host.modules.keys().cloned().map(Slot::Module);
    let handler = request.host.handler.iter().map(|_| Slot::Handler);
    [Slot::Script]
        .into_iter()
        .chain(modules)
        .chain(handler)
        .collect()
}

/// The text of a string literal. JSON's escapes are those that the languages share.
pub fn unquote(token: &str) -> Option<String> {
    match token.strip_prefix('`') {
        Some(raw) => raw.strip_suffix('`').map(str::to_owned),
        None => serde_json::from_str(&token.replace('\t', "\\t")).ok(),
    }
}

/// A text as a string literal.
pub fn quote(text: &str) -> String {
    serde_json::Value::from(text).to_string()
}
