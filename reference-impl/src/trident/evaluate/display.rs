//! Values as text.

use std::rc::Rc;

use throwcheck_spec::Facet;

use super::{Evaluator, Flow, unsupported};
use crate::trident::value::{Id, Value};

/// How deep lists and dictionaries are displayed.
const MAX_NESTING: usize = 64;

impl Evaluator<'_, '_> {
    /// The text of a string.
    pub(super) fn as_text(&mut self, value: &Value) -> Option<Rc<str>> {
        match value {
            Value::Text(text) => Some(text.clone()),
            Value::KindTag(kind) => {
                self.choices.leave_open("trident.value.type");
                Some(kind.tag().into())
            }
            _ => None,
        }
    }

    pub(super) fn display(&mut self, value: &Value) -> Flow<String> {
        let mut text = String::new();
        self.write(value, &mut Vec::new(), &mut text)?;
        Ok(text)
    }

    /// `around` holds the lists and dictionaries that are being written.
    fn write(&mut self, value: &Value, around: &mut Vec<Value>, out: &mut String) -> Flow {
        self.spend(1)?;
        match *value {
            Value::Null => out.push_str("null"),
            Value::Bool(value) => out.push_str(&value.to_string()),
            Value::Int(value) => out.push_str(&value.to_string()),
            Value::Real(value) => out.push_str(&real(value)?),
            Value::Text(_) | Value::KindTag(_) => {
                let text = self.as_text(value).unwrap_or_default();
                let quote = if around.is_empty() { "" } else { "\"" };
                self.spend_on(&text)?;
                out.extend([quote, &text, quote]);
            }
            Value::List(_) if around.contains(value) => out.push_str("[ ...circular... ]"),
            Value::Dictionary(_) if around.contains(value) => out.push_str("{ ...circular... }"),
            Value::List(list) => {
                let items = self.heap.lists[list].items.iter();
                let items = items.map(|item| (None, item.clone())).collect();
                self.write_all(value, ['[', ']'], items, around, out)?;
            }
            Value::Dictionary(dictionary) => {
                let entries = self.ordered(dictionary)?.into_iter();
                let entries = entries.map(|(key, item)| (Some(key), item)).collect();
                self.write_all(value, ['{', '}'], entries, around, out)?;
            }
            Value::Function(_) => {
                self.choices.leave_open("trident.value.wording");
                out.push_str("<function>");
            }
            Value::Exception(exception) => {
                self.write_exception(exception, around.is_empty(), out)?
            }
        }
        Ok(())
    }

    fn write_all(
        &mut self,
        container: &Value,
        [open, close]: [char; 2],
        items: Vec<(Option<Rc<str>>, Value)>,
        around: &mut Vec<Value>,
        out: &mut String,
    ) -> Flow {
        if around.len() == MAX_NESTING {
            return unsupported(format!(
                "displaying values nested deeper than {MAX_NESTING}"
            ));
        }
        around.push(container.clone());
        out.push(open);
        for (index, (key, item)) in items.iter().enumerate() {
            if index > 0 {
                out.push_str(", ");
            }
            if let Some(key) = key {
                self.spend_on(key)?;
                out.extend([key, ": "]);
            }
            self.descend(|this| this.write(item, around, out))?;
        }
        out.push(close);
        around.pop();
        Ok(())
    }

    fn write_exception(&mut self, exception: Id, is_alone: bool, out: &mut String) -> Flow {
        self.apply("trident.value.display", Facet::Flow);
        let message = self.read_extended_message(exception)?;
        out.extend([self.heap.exceptions[exception].kind.name(), ": ", &message]);
        if is_alone && self.choices.departs("trident.value.trace") {
            let mut place = String::new();
            for line in self.trace(exception)? {
                out.extend(["\n    at stt:main ~ <anonymous function>", &place]);
                place = format!(" (main.tdn:{line})");
                self.spend(4)?;
            }
            out.extend(["\n    at stt:main ~ <body>", &place]);
        }
        Ok(())
    }

    /// A dictionary's entries, for a use that shows their order.
    pub(super) fn ordered(&mut self, dictionary: Id) -> Flow<Vec<(Rc<str>, Value)>> {
        let entries: Vec<_> = (self.heap.dictionaries[dictionary].clone().into_iter()).collect();
        if entries.len() > 1 {
            self.choices.leave_open("trident.value.wording");
        }
        self.spend(entries.len())?;
        Ok(entries)
    }
}

fn real(value: f64) -> Flow<String> {
    if value.is_infinite() {
        Ok(value.to_string().replace("inf", "Infinity"))
    } else if value.is_nan() || value == 0.0 || (1e-3..1e7).contains(&value.abs()) {
        Ok(format!("{value:?}"))
    } else {
        unsupported("displaying a real that needs an exponent")
    }
}
