//! Objects: a list, and named members beside it.

use std::collections::BTreeMap;
use std::rc::Rc;

use super::error::{Fault, Result};
use super::heap::ObjectId;
use super::record::Record;
use super::value::Value;

/// The longest text that can name a member. Each look-up may compare all of it.
const MAX_KEY_BYTES: usize = 1024;

#[derive(Clone, Debug, Default)]
pub struct Object {
    pub list: Vec<Value>,
    named: BTreeMap<Key, Named>,
    /// Grows whenever a member comes, goes or moves.
    pub shape: usize,
    /// Grows whenever it is opened for any change.
    pub edits: usize,
    /// What an absent member is read as.
    pub default: Option<Value>,
    pub is_read_only: bool,
    /// Whether `Seq`, `Members` or `Values` made it.
    pub is_sequence: bool,
    /// The object that a sequence was made from, with its stamp at that time. gSuneido reads the
    /// object only when the sequence is first used.
    pub view_of: Option<(ObjectId, View, usize)>,
    /// Its observers and rules, if it is a record.
    pub record: Option<Box<Record>>,
}

/// What a sequence shows of an object.
#[derive(Clone, Copy, Debug)]
pub enum View {
    Keys,
    Values,
}

#[derive(Clone, Debug)]
struct Named {
    /// The object's shape when the member was added.
    age: usize,
    key: Value,
    value: Value,
}

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Key {
    Boolean(bool),
    Integer(i64),
    Text(Rc<str>),
}

impl Key {
    fn of(value: &Value) -> Option<Self> {
        match value {
            Value::Boolean(value) => Some(Self::Boolean(*value)),
            Value::Number(number) => number.integer().map(Self::Integer),
            _ => (value.text())
                .filter(|text| text.len() <= MAX_KEY_BYTES)
                .map(|text| Self::Text(text.clone())),
        }
    }
}

fn unfit(key: &Value) -> Fault {
    Fault::Unsupported(format!("this {} as the name of a member", key.type_name()))
}

fn index_of(key: &Value) -> Option<usize> {
    usize::try_from(key.integer()?).ok()
}

impl From<Vec<Value>> for Object {
    fn from(list: Vec<Value>) -> Self {
        Self {
            list,
            ..Self::default()
        }
    }
}

impl Object {
    pub fn make_record(&mut self) {
        (self.record, self.default) = (Some(Box::default()), Some("".into()));
    }

    pub fn size(&self) -> usize {
        self.list.len() + self.named.len()
    }

    pub fn named_count(&self) -> usize {
        self.named.len()
    }

    /// A number that changes whenever this view of the object may.
    pub fn stamp(&self, view: View) -> usize {
        match view {
            View::Keys => self.shape,
            View::Values => self.edits,
        }
    }

    pub fn get(&self, key: &Value) -> Option<&Value> {
        let item = index_of(key).and_then(|index| self.list.get(index));
        item.or_else(|| Some(&self.named.get(&Key::of(key)?)?.value))
    }

    /// Like [`Self::get`], for a key that a script has given.
    pub fn look_up(&self, key: &Value) -> Result<Option<&Value>> {
        match key.is_code() || key.class().is_some() {
            true => Err(unfit(key)),
            false => Ok(self.get(key)),
        }
    }

    pub fn put(&mut self, key: Value, value: Value) -> Result<()> {
        match index_of(&key) {
            Some(index) if index < self.list.len() => self.list[index] = value,
            Some(index) if index == self.list.len() => self.push(value),
            _ => {
                let name = Key::of(&key).ok_or_else(|| unfit(&key))?;
                if let Some(member) = self.named.get_mut(&name) {
                    member.value = value;
                } else {
                    self.shape += 1;
                    let age = self.shape;
                    self.named.insert(name, Named { age, key, value });
                }
            }
        }
        Ok(())
    }

    /// Extends the list, which then takes in the numbered members that it has reached.
    pub fn push(&mut self, value: Value) {
        self.shape += 1;
        self.list.push(value);
        while let Some(next) = Key::of(&self.list.len().into())
            && let Some(member) = self.named.remove(&next)
        {
            self.list.push(member.value);
        }
    }

    /// Moves the items from an index on back. An index outside the list names a member.
    pub fn insert(&mut self, index: i64, value: Value) -> Result<()> {
        match (usize::try_from(index), self.list.len()) {
            (Ok(index), length) if index < length => {
                self.push(value);
                self.list[index..=length].rotate_right(1);
                Ok(())
            }
            _ => self.put(Value::integer_of(index), value),
        }
    }

    pub fn clear(&mut self) {
        self.shape += usize::from(self.size() > 0);
        self.list.clear();
        self.named.clear();
    }

    pub fn remove(&mut self, key: &Value) -> Option<Value> {
        let removed = match index_of(key) {
            Some(index) if index < self.list.len() => self.list.remove(index),
            _ => self.named.remove(&Key::of(key)?)?.value,
        };
        self.shape += 1;
        Some(removed)
    }

    /// The named members, the oldest first.
    pub fn named(&self) -> impl Iterator<Item = (Value, Value)> + use<'_> {
        let mut members: Vec<_> = self.named.values().collect();
        members.sort_by_key(|member| member.age);
        (members.into_iter()).map(|member| (member.key.clone(), member.value.clone()))
    }

    /// Every key with its value, the list first.
    pub fn members(&self) -> impl Iterator<Item = (Value, Value)> + use<'_> {
        let items = self.list.iter().cloned().enumerate();
        (items.map(|(index, item)| (index.into(), item))).chain(self.named())
    }

    /// A mutable object with the same members.
    pub fn copy(&self) -> Self {
        Self {
            list: self.list.clone(),
            named: self.named.clone(),
            shape: self.shape,
            default: self.default.clone(),
            record: self.record.as_ref().map(|record| Box::new(record.copy())),
            ..Self::default()
        }
    }
}
