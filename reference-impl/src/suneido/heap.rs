//! What values refer to. Nothing here is freed before the run ends, so cycles cost nothing, and the
//! budget bounds memory as well as time.

use std::cell::Cell;
use std::rc::Rc;

use super::ast::Code;
use super::callstack::Stack;
use super::class::Class;
use super::error::{Error, Fault, Result};
use super::object::Object;
use super::record::Record;
use super::value::Value;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ObjectId {
    index: usize,
    pub is_record: bool,
}

pub type ClassId = usize;
pub type StackId = usize;
/// The index of a [`Home`].
pub type CallId = usize;

/// How many bytes of text count as one step.
const BYTES_PER_STEP: usize = 16;

/// How many steps an object counts for, and each value that is put in it.
const STEPS_PER_OBJECT: usize = 8;
const STEPS_PER_MEMBER: usize = 4;

/// What the blocks of one call of a function have in common.
pub struct Home {
    pub shared: Vec<Option<Value>>,
    pub is_running: bool,
    /// How many calls stand before it.
    pub depth: usize,
}

pub struct Heap {
    pub codes: Vec<Rc<Code>>,
    pub classes: Vec<Class>,
    pub stacks: Vec<Stack>,
    pub homes: Vec<Home>,
    objects: Vec<Object>,
    steps_left: Cell<usize>,
}

impl Heap {
    pub fn new(steps: u64) -> Self {
        Self {
            codes: Vec::new(),
            classes: Vec::new(),
            stacks: Vec::new(),
            homes: Vec::new(),
            objects: Vec::new(),
            steps_left: Cell::new(usize::try_from(steps).unwrap_or(usize::MAX)),
        }
    }

    pub fn spend(&self, steps: usize) -> Result<()> {
        self.steps_left.update(|left| left.saturating_sub(steps));
        match self.steps_left.get() {
            0 => Err(Fault::unsupported("a script that needs too many steps")),
            _ => Ok(()),
        }
    }

    /// Pays for reading or making a text of this length.
    pub fn spend_on_text(&self, bytes: usize) -> Result<()> {
        self.spend(1 + bytes / BYTES_PER_STEP)
    }

    /// Pays for keeping or going through this many values.
    pub fn spend_on_values(&self, count: usize) -> Result<()> {
        self.spend(STEPS_PER_OBJECT + count * STEPS_PER_MEMBER)
    }

    pub fn add(&mut self, object: Object) -> Result<Value> {
        self.keep(object).map(Value::Object)
    }

    pub fn keep(&mut self, object: Object) -> Result<ObjectId> {
        let besides = object.record.as_ref().map_or(0, |record| record.size());
        self.spend_on_values(object.size() + besides)?;
        let (index, is_record) = (self.objects.len(), object.record.is_some());
        self.objects.push(object);
        Ok(ObjectId { index, is_record })
    }

    /// What a record has beside its members, which changes even if they are read-only.
    pub fn record(&mut self, id: ObjectId) -> Result<&mut Record> {
        self.spend(STEPS_PER_MEMBER)?;
        let record = self.objects[id.index].record.as_deref_mut();
        record.ok_or_else(|| Fault::unsupported("a record's method on another value"))
    }

    pub fn object(&self, id: ObjectId) -> Result<&Object> {
        let object = &self.objects[id.index];
        match object.view_of {
            Some((source, view, stamp)) if self.objects[source.index].stamp(view) != stamp => Err(
                Fault::unsupported("Members() or Values() of an object that has changed since"),
            ),
            _ => Ok(object),
        }
    }

    pub fn object_mut(&mut self, id: ObjectId) -> Result<&mut Object> {
        self.spend(STEPS_PER_MEMBER)?;
        if self.object(id)?.is_read_only {
            return Err(Error::ReadOnly.into());
        }
        let object = &mut self.objects[id.index];
        (object.view_of, object.edits) = (None, object.edits + 1);
        Ok(object)
    }

    /// Makes a sequence independent of the object that it was made from.
    pub fn detach(&mut self, id: ObjectId) -> Result<()> {
        self.object(id)?;
        self.objects[id.index].view_of = None;
        Ok(())
    }

    /// Makes an object read-only, with all those within it.
    pub fn freeze(&mut self, id: ObjectId) -> Result<()> {
        let mut pending = vec![Value::Object(id)];
        while let Some(value) = pending.pop() {
            if let Value::Object(id) = value
                && !self.object(id)?.is_read_only
            {
                self.spend_on_values(self.objects[id.index].size())?;
                let object = self.object_mut(id)?;
                object.is_read_only = true;
                pending.extend(object.members().map(|(_, value)| value));
            }
        }
        Ok(())
    }

    /// The word by which errors about numbers and methods name the type of a value.
    pub fn kind(&self, value: &Value) -> &'static str {
        match value {
            Value::Boolean(true) => "true",
            Value::Boolean(false) => "boolean",
            Value::Number(_) => "number",
            Value::String(_) => "String",
            Value::Exception(..) => "except",
            Value::Object(id) if self.objects[id.index].is_sequence => "sequence",
            Value::Object(id) if id.is_record => "record",
            Value::Object(_) => "object",
            Value::Class(_) => "class",
            Value::Instance(..) => "instance",
            Value::Method(_) => "method",
            Value::Function(_) => "function",
            Value::Block(_) => "block",
            Value::Builtin(_) => "builtinfunction",
        }
    }
}
