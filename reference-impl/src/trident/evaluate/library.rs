//! The built-in members of strings, lists and dictionaries.

use super::call::Argument;
use super::{Evaluator, Flow, unsupported};
use crate::trident::exception::Fault;
use crate::trident::lex::Place;
use crate::trident::value::{Callable, Dictionary, Id, Value, store};

/// The names of a value's built-in members, modelled or not.
fn member_names(value: &Value) -> &'static str {
    match value {
        Value::List(_) => {
            "add clear contains filter indexOf insert isEmpty lastIndexOf length map reduce remove"
        }
        Value::Text(_) | Value::KindTag(_) => {
            "contains endsWith indexOf isDigit isEmpty isLetter isLetterOrDigit isWhitespace \
             lastIndexOf length matches replace replaceFirst replaceRegex split splitRegex \
             startsWith substring toLowerCase toUpperCase trim"
        }
        Value::Dictionary(_) => "clear hasOwnProperty map merge remove",
        Value::Function(_) => "declaringFile formalParameters",
        _ => "",
    }
}

impl Evaluator<'_, '_> {
    pub(super) fn library_member(&mut self, value: &Value, name: &str) -> Flow<Option<Value>> {
        let mut names = member_names(value).split_whitespace();
        let Some(name) = names.find(|known| *known == name) else {
            return Ok(None);
        };
        Ok(Some(match (value, name) {
            (Value::Function(_), _) => return unsupported(format!("a function's `{name}`")),
            (Value::List(list), "length") => Value::count(self.heap.lists[*list].items.len()),
            (_, "length") => {
                let text = self.as_text(value).unwrap_or_default();
                self.spend_on(&text)?;
                Value::count(text.encode_utf16().count())
            }
            _ => {
                let method = Callable::Method(value.clone(), name);
                Value::Function(store(&mut self.heap.functions, method))
            }
        }))
    }

    pub(super) fn call_method(
        &mut self,
        receiver: &Value,
        name: &str,
        arguments: &[Value],
        at: Place,
    ) -> Flow<Value> {
        let argument = |index| arguments.get(index).cloned().unwrap_or(Value::Null);
        let arguments = [argument(0), argument(1)];
        let result = match *receiver {
            Value::List(list) => self.list_method(list, name, arguments, at)?,
            Value::Dictionary(id) => self.dictionary_method(id, name, &arguments[0])?,
            _ => {
                let text = self.as_text(receiver).unwrap_or_default();
                self.text_method(&text, name, arguments, at)?
            }
        };
        let what = || format!("this call of `{name}` on a {}", self.type_name(receiver));
        result.map_or_else(|| unsupported(what()), Ok)
    }

    fn list_method(
        &mut self,
        id: Id,
        name: &str,
        arguments: [Value; 2],
        at: Place,
    ) -> Flow<Option<Value>> {
        let length = self.heap.lists[id].items.len();
        if !matches!(name, "add" | "isEmpty") {
            self.spend(length)?;
        }
        let list = &mut self.heap.lists[id];
        match (name, arguments) {
            ("isEmpty", _) => return Ok(Some(Value::Bool(length == 0))),
            ("contains" | "indexOf" | "lastIndexOf", [wanted, _]) => {
                return self.search(id, name, &wanted).map(Some);
            }
            ("map" | "filter", [Value::Function(function), _]) => {
                return self.transform(id, name, function, at);
            }
            ("add", [item, _]) => list.items.push(item),
            ("clear", _) => list.items.clear(),
            ("insert", [item, Value::Int(index)]) => match usize::try_from(index) {
                Ok(index) if index <= length => list.items.insert(index, item),
                _ => return self.out_of_range(format!("Index: {index}, Size: {length}"), at),
            },
            ("remove", [Value::Int(index), _]) => match usize::try_from(index) {
                Ok(index) if index < length => drop(list.items.remove(index)),
                _ => {
                    let detail = format!("Index {index} out of bounds for length {length}");
                    return self.out_of_range(detail, at);
                }
            },
            _ => return Ok(None),
        }
        list.resizes += 1;
        list.shifts += usize::from(name != "add");
        Ok(Some(Value::Null))
    }

    fn out_of_range<T>(&mut self, detail: String, at: Place) -> Flow<T> {
        let message = format!("IndexOutOfBoundsException: {detail}");
        self.raise(Fault::Method(message), at)
    }

    fn search(&mut self, list: Id, name: &str, wanted: &Value) -> Flow<Value> {
        let mut found = Vec::new();
        for (index, item) in self.heap.lists[list].items.clone().iter().enumerate() {
            if self.are_same(item, wanted)? {
                found.push(index);
            }
        }
        Ok(match name {
            "contains" => Value::Bool(!found.is_empty()),
            "indexOf" => position(found.first().copied()),
            _ => position(found.last().copied()),
        })
    }

    /// `map` and `filter`.
    fn transform(&mut self, list: Id, name: &str, function: Id, at: Place) -> Flow<Option<Value>> {
        let (resizes, mut results) = (self.heap.lists[list].resizes, Vec::new());
        for index in 0..self.heap.lists[list].items.len() {
            let item = self.heap.lists[list].items[index].clone();
            let arguments = Argument::all([item.clone(), Value::count(index)], at);
            let result = self.call(function, &arguments, at)?;
            let list = &self.heap.lists[list];
            match (name, result) {
                _ if list.resizes != resizes || list.items[index] != item => return Ok(None),
                ("map", result) => results.push(result),
                (_, Value::Bool(keeps)) => results.extend(keeps.then_some(item)),
                _ => return Ok(None),
            }
        }
        Ok(Some(self.heap.list(results)))
    }

    fn dictionary_method(&mut self, id: Id, name: &str, argument: &Value) -> Flow<Option<Value>> {
        let Some(key) = self.as_text(argument).filter(|_| name == "hasOwnProperty") else {
            return Ok(None);
        };
        self.spend_on(&key)?;
        let has_it = self.heap.dictionaries[id].contains_key(&key);
        Ok(Some(Value::Bool(has_it)))
    }

    /// A list of `{key, value}` for each entry of a dictionary.
    pub(super) fn entries(&mut self, dictionary: Id) -> Flow<Id> {
        let mut entries = Vec::new();
        for (key, value) in self.ordered(dictionary)? {
            self.spend(8)?;
            let fields = [("key".into(), Value::Text(key)), ("value".into(), value)];
            let entry = store(&mut self.heap.dictionaries, Dictionary::from(fields));
            entries.push(Value::Dictionary(entry));
        }
        Ok(self.heap.store_list(entries))
    }

    /// Refuses text in which the engine's offsets and letter cases would not be Rust's.
    fn require_ascii(&mut self, text: &str) -> Flow {
        self.spend_on(text)?;
        if !text.is_ascii() {
            return unsupported("taking apart text that is not ASCII");
        }
        Ok(())
    }

    /// A list of each character of a string.
    pub(super) fn characters(&mut self, text: &str) -> Flow<Id> {
        self.require_ascii(text)?;
        self.spend(text.len())?;
        let characters = text.chars().map(|it| Value::text(it.to_string()));
        Ok(self.heap.store_list(characters.collect()))
    }

    pub(super) fn character(&mut self, text: &str, index: &Value, at: Place) -> Flow<Value> {
        self.require_ascii(text)?;
        let index = self.int_index(index, at)?;
        match usize::try_from(index).ok().and_then(|at| text.get(at..=at)) {
            Some(character) => Ok(Value::text(character)),
            None => self.raise(Fault::OutOfBounds(index, None), at),
        }
    }

    fn text_method(
        &mut self,
        text: &str,
        name: &str,
        arguments: [Value; 2],
        at: Place,
    ) -> Flow<Option<Value>> {
        self.require_ascii(text)?;
        if let Value::Text(argument) = &arguments[0] {
            self.require_ascii(argument)?;
        }
        Ok(Some(match (name, arguments) {
            ("isEmpty", _) => Value::Bool(text.is_empty()),
            ("toLowerCase", _) => Value::text(text.to_ascii_lowercase()),
            ("toUpperCase", _) => Value::text(text.to_ascii_uppercase()),
            ("trim", _) => Value::text(text.trim_matches(|it| it <= ' ')),
            ("contains", [Value::Text(part), _]) => Value::Bool(text.contains(&*part)),
            ("startsWith", [Value::Text(part), _]) => Value::Bool(text.starts_with(&*part)),
            ("endsWith", [Value::Text(part), _]) => Value::Bool(text.ends_with(&*part)),
            ("indexOf", [Value::Text(part), Value::Null]) => position(text.find(&*part)),
            ("lastIndexOf", [Value::Text(part), Value::Null]) => position(text.rfind(&*part)),
            ("substring", [Value::Int(start), Value::Int(end)]) => {
                self.substring(text, start.into(), end.into(), at)?
            }
            ("substring", [Value::Int(start), Value::Null]) => {
                self.substring(text, start.into(), text.len() as i64, at)?
            }
            ("replace", [Value::Text(part), Value::Text(other)]) => {
                for _ in text.matches(&*part) {
                    self.spend(1)?;
                    self.spend_on(&other)?;
                }
                Value::text(text.replace(&*part, &other))
            }
            ("split", [Value::Text(part), Value::Null]) if !part.is_empty() => {
                self.spend(text.len())?;
                let mut pieces: Vec<_> = text.split(&*part).collect();
                while !text.is_empty() && pieces.pop_if(|last| last.is_empty()).is_some() {}
                self.heap
                    .list(pieces.into_iter().map(Value::text).collect())
            }
            _ => return Ok(None),
        }))
    }

    fn substring(&mut self, text: &str, start: i64, end: i64, at: Place) -> Flow<Value> {
        let range = usize::try_from(start).ok().zip(usize::try_from(end).ok());
        if let Some(part) = range.and_then(|(start, end)| text.get(start..end)) {
            return Ok(Value::text(part));
        }
        let detail = format!("begin {start}, end {end}, length {}", text.len());
        let message = format!("StringIndexOutOfBoundsException: {detail}");
        self.raise(Fault::Method(message), at)
    }
}

fn position(found: Option<usize>) -> Value {
    found.map_or(Value::Int(-1), Value::count)
}
