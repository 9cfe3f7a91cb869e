//! Reads printed arrays and maps back into typed values, so that they compare field by field even
//! when an engine can only be reached through its `print`.

use throwcheck_spec::Value;

const MAX_DEPTH: usize = 64;

/// Reads the array or map at the start of `text`, and gives the text after it.
pub(super) fn read<'t>(
    text: &'t str,
    map_opener: Option<&'static str>,
) -> Option<(Value, &'t str)> {
    let mut reader = Reader {
        rest: text,
        map_opener,
    };
    let value = reader.value(0)?;
    matches!(value, Value::Array(_) | Value::Map(_)).then_some((value, reader.rest))
}

struct Reader<'a> {
    rest: &'a str,
    map_opener: Option<&'static str>,
}

impl Reader<'_> {
    fn eat(&mut self, token: &str) -> bool {
        self.rest
            .strip_prefix(token)
            .map(|rest| self.rest = rest)
            .is_some()
    }

    fn value(&mut self, depth: usize) -> Option<Value> {
        if depth > MAX_DEPTH {
            None
        } else if self.eat("[") {
            self.items("]", |reader| reader.value(depth + 1))
                .map(Value::Array)
        } else if self.map_opener.is_some_and(|opener| self.eat(opener)) {
            let field = |reader: &mut Self| {
                let name = reader.quoted('"')?;
                reader.eat(": ").then_some(())?;
                Some((name, reader.value(depth + 1)?))
            };
            self.items("}", field)
                .map(|fields| Value::Map(fields.into_iter().collect()))
        } else if self.rest.starts_with('"') {
            self.quoted('"').map(Value::String)
        } else if self.rest.starts_with('\'') {
            self.quoted('\'')?.parse().ok().map(Value::Char)
        } else {
            self.word()
        }
    }

    fn items<T>(&mut self, close: &str, item: impl Fn(&mut Self) -> Option<T>) -> Option<Vec<T>> {
        let mut items = Vec::new();
        while !self.eat(close) {
            (items.is_empty() || self.eat(", ")).then_some(())?;
            items.push(item(self)?);
        }
        Some(items)
    }

    fn quoted(&mut self, quote: char) -> Option<String> {
        let mut chars = self.rest.strip_prefix(quote)?.chars();
        let mut text = String::new();
        loop {
            text.push(match chars.next()? {
                '\\' => match chars.next()? {
                    'n' => '\n',
                    'r' => '\r',
                    't' => '\t',
                    '0' => '\0',
                    'u' => {
                        let (digits, rest) = chars.as_str().strip_prefix('{')?.split_once('}')?;
                        chars = rest.chars();
                        char::from_u32(u32::from_str_radix(digits, 16).ok()?)?
                    }
                    other => other,
                },
                end if end == quote => break,
                other => other,
            });
        }
        self.rest = chars.as_str();
        Some(text)
    }

    fn word(&mut self) -> Option<Value> {
        let (word, rest) = self
            .rest
            .split_at(self.rest.find([',', ']', '}']).filter(|end| *end > 0)?);
        self.rest = rest;
        let scalar = word
            .parse()
            .map(Value::Int)
            .or_else(|_| word.parse().map(Value::Bool));
        Some(scalar.unwrap_or_else(|_| match word {
            "()" => Value::Unit,
            // Keeps the spelling, so that floats which print differently differ.
            _ if word.parse::<f64>().is_ok() => Value::Float(word.to_owned()),
            _ => Value::Other(word.to_owned()),
        }))
    }
}
