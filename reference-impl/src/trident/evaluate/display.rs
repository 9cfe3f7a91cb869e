//! Values as text.

use std::rc::Rc;

use throwcheck_spec::Facet;

use super::{Evaluator, Flow, unsupported};
use crate::trident::class::Object;
use crate::trident::exception::Fault;
use crate::trident::lex::Place;
use crate::trident::value::{Id, Value};

/// How deep lists and dictionaries are displayed.
const MAX_NESTING: usize = 64;

/// The text of one display so far, and what it is for.
struct Text {
    text: String,
    /// The place of the statement or the expression that asks for it.
    at: Place,
    /// Whether that is a `+`.
    is_joined: bool,
}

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

    pub(super) fn display(&mut self, value: &Value, at: Place) -> Flow<String> {
        self.display_all(&[value], at, false)
    }

    pub(super) fn join(&mut self, left: &Value, right: &Value, at: Place) -> Flow<String> {
        self.display_all(&[left, right], at, true)
    }

    fn display_all(&mut self, values: &[&Value], at: Place, is_joined: bool) -> Flow<String> {
        let text = String::new();
        let mut out = Text {
            text,
            at,
            is_joined,
        };
        (values.iter()).try_for_each(|value| self.write(value, true, &mut out))?;
        Ok(out.text)
    }

    /// Whether any class has a `toString`.
    pub(super) fn display_may_run_code(&self) -> bool {
        (self.heap.classes.iter()).any(|class| class.members.methods.contains_key("toString"))
    }

    fn write(&mut self, value: &Value, is_alone: bool, out: &mut Text) -> Flow {
        self.spend(1)?;
        let text = &mut out.text;
        match *value {
            Value::Null => text.push_str("null"),
            Value::Bool(value) => text.push_str(&value.to_string()),
            Value::Int(value) => text.push_str(&value.to_string()),
            Value::Real(value) => text.push_str(&real(value)?),
            Value::Text(_) | Value::KindTag(_) => {
                let own = self.as_text(value).unwrap_or_default();
                let quote = if is_alone { "" } else { "\"" };
                self.spend_on(&own)?;
                text.extend([quote, &own, quote]);
            }
            Value::List(list) => self.write_container(value, ["[", "]"], out, |this, out| {
                this.write_list(list, out)
            })?,
            Value::Dictionary(id) => {
                self.write_container(value, ["{", "}"], out, |this, out| {
                    this.write_entries(id, out)
                })?
            }
            Value::Function(_) => {
                self.choices.leave_open("trident.value.wording");
                text.push_str("<function>");
            }
            Value::Exception(exception) => self.write_exception(exception, is_alone, text)?,
            Value::Instance(instance) => self.write_instance(instance, out)?,
            Value::Class(_) => {
                let name = self.type_name(value);
                self.spend_on(&name)?;
                text.push_str(&name);
            }
        }
        Ok(())
    }

    fn write_container(
        &mut self,
        container: &Value,
        [open, close]: [&str; 2],
        out: &mut Text,
        write_parts: impl FnOnce(&mut Self, &mut Text) -> Flow,
    ) -> Flow {
        if self.displaying.contains(container) || self.quirky_circular(container) {
            out.text.extend([open, " ...circular... ", close]);
            return Ok(());
        }
        if self.displaying.len() == MAX_NESTING {
            return unsupported(format!(
                "displaying values nested deeper than {MAX_NESTING}"
            ));
        }
        out.text.push_str(open);
        self.displaying.push(container.clone());
        let written = self.descend(|this| write_parts(this, out));
        self.displaying.pop();
        out.text.push_str(close);
        written.inspect_err(|_| self.note_failed_display(container))
    }

    fn write_list(&mut self, list: Id, out: &mut Text) -> Flow {
        let (resizes, mut next) = (self.heap.lists[list].resizes, 0);
        while next != self.heap.lists[list].items.len() {
            let list = &self.heap.lists[list];
            let Some(item) = list
                .items
                .get(next)
                .filter(|_| list.resizes == resizes)
                .cloned()
            else {
                self.quirky_resized_display(out.is_joined)?;
                return self.raise(Fault::ResizedInDisplay, out.at);
            };
            out.text.push_str(if next > 0 { ", " } else { "" });
            self.write(&item, false, out)?;
            next += 1;
        }
        Ok(())
    }

    fn write_entries(&mut self, dictionary: Id, out: &mut Text) -> Flow {
        let entries = self.ordered(dictionary)?;
        for (index, (key, item)) in entries.iter().enumerate() {
            self.spend_on(key)?;
            out.text
                .extend([if index > 0 { ", " } else { "" }, key, ": "]);
            self.write(item, false, out)?;
        }
        if self.heap.dictionaries[dictionary].len() != entries.len() {
            return unsupported("a new key in a dictionary that is being displayed");
        }
        Ok(())
    }

    fn write_instance(&mut self, instance: Id, out: &mut Text) -> Flow {
        let methods = self.heap.class_of(instance).members.methods.get("toString");
        let Some(method) = methods.and_then(|it| it.first()).cloned() else {
            self.choices.leave_open("trident.value.wording");
            out.text.push_str("<instance>");
            return Ok(());
        };
        if self.is_at_depth_limit() {
            // The engine words an overflow by where in the display its stack has run out.
            self.choices.leave_open("trident.host.call-depth");
        }
        let object = Object::Instance(instance);
        let text = self.invoke("trident.class.display", object, &method, Vec::new(), out.at)?;
        self.write(&text, true, out)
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
