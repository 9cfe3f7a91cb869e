//! Values (13.1). Copying one is cheap: its contents are shared until one holder changes them.

use std::collections::BTreeMap;
use std::mem::{size_of, take};
use std::ops::{Deref, DerefMut};
use std::rc::Rc;

use ecow::EcoString;

use super::ast::{Function, UnitId};
use super::host::gadget::{self, Gadget};
use super::meter::{Meter, Metered, refund};
use super::name::Name;

pub(super) type Text = EcoString;

/// A variable that closures share. The machine owns them all, so cycles cannot leak.
pub(super) type CellId = usize;

pub(super) const ELEMENT_BYTES: usize = size_of::<Value<'_>>();
pub(super) const ENTRY_BYTES: usize = 2 * size_of::<(Text, Value<'_>)>();
/// What a container costs besides its contents.
const ARRAY_BYTES: usize = 64;
const MAP_BYTES: usize = 400;

#[derive(Clone, Default)]
pub(super) enum Value<'a> {
    #[default]
    Unit,
    Bool(bool),
    Int(i64),
    Float(f64),
    Char(char),
    Range(i64, i64),
    RangeInclusive(i64, i64),
    Str(Text),
    Array(Rc<Array<'a>>),
    Map(Rc<Map<'a>>),
    Pointer(Rc<Pointer<'a>>),
    Sequence(Rc<Sequence>),
    Blob(Rc<Blob>),
    /// What a loop takes from a BLOB.
    Byte(u8),
    Timestamp(Rc<Timestamp>),
    Gadget(Rc<Gadget<'a>>),
    /// A value whose tag is not 0. That value is not tagged in turn.
    Tagged(Box<(i32, Value<'a>)>),
    /// A captured variable itself, in place of its value. Only a quirk makes one.
    Shared(CellId),
}

/// The name that Rhai's errors give to the type of a [`Value::Shared`].
pub const SHARED_TYPE: &str = "alloc::rc::Rc<core::cell::RefCell<rhai::types::dynamic::Dynamic>>";

#[derive(Clone, Default)]
pub(super) struct Array<'a>(pub Vec<Value<'a>>);

#[derive(Clone, Default)]
pub(super) struct Map<'a>(pub BTreeMap<Text, Value<'a>>);

#[derive(Clone, Default)]
pub struct Blob(pub Vec<u8>);

#[derive(Clone, Copy)]
pub struct Timestamp {
    /// Which reading of the clock it stems from. A later one has a higher number.
    pub reading: u64,
    /// How far it lies behind that.
    pub nanoseconds: i128,
}

#[derive(Clone)]
pub(super) struct Pointer<'a> {
    pub name: Name<'a>,
    pub target: Target<'a>,
    pub captures: Vec<CellId>,
    pub curried: Array<'a>,
}

/// How a function pointer finds its function.
#[derive(Clone, Copy)]
pub(super) enum Target<'a> {
    /// By its name alone, as for `Fn("name")`.
    Named,
    /// Among the functions of this script or module first.
    DefinedIn(UnitId),
    Closure(&'a Function<'a>),
}

/// A value whose only use is in a `for` loop.
#[derive(Clone)]
pub(super) enum Sequence {
    Ints {
        from: i64,
        to: i64,
        step: i64,
    },
    /// A range of 2020, which goes on while it is below its end (18.3).
    Below {
        from: i64,
        to: i64,
        step: Option<i64>,
    },
    Floats {
        from: f64,
        to: f64,
        step: f64,
    },
    Chars(Text),
    Bits {
        bits: i64,
        count: u32,
    },
}

impl<'a> Pointer<'a> {
    pub fn new(name: Name<'a>, target: Target<'a>) -> Self {
        Self {
            name,
            target,
            captures: Vec::new(),
            curried: Array::default(),
        }
    }
}

impl<'a> Value<'a> {
    /// 6.4
    pub fn type_name(&self) -> &'static str {
        match self {
            Self::Unit => "()",
            Self::Bool(_) => "bool",
            Self::Int(_) => "i64",
            Self::Float(_) => "f64",
            Self::Char(_) => "char",
            Self::Str(_) => "string",
            Self::Array(_) => "array",
            Self::Map(_) => "map",
            Self::Sequence(range) if matches!(**range, Sequence::Below { .. }) => {
                self.internal_type_name()
            }
            Self::Range(..) | Self::Sequence(_) => "range",
            Self::RangeInclusive(..) => "range=",
            Self::Pointer(_) => "Fn",
            Self::Blob(_) => "blob",
            Self::Byte(_) => "u8",
            Self::Timestamp(_) => "timestamp",
            Self::Gadget(_) => "Gadget",
            Self::Tagged(_) => self.bare().type_name(),
            Self::Shared(_) => SHARED_TYPE,
        }
    }

    /// The name of its type in the engine's own language, which some messages show.
    pub fn internal_type_name(&self) -> &'static str {
        match self {
            Self::Range(..) => "core::ops::range::Range<i64>",
            Self::RangeInclusive(..) => "core::ops::range::RangeInclusive<i64>",
            Self::Sequence(sequence) => match **sequence {
                Sequence::Below { step: None, .. } => "core::ops::range::Range<i64>",
                Sequence::Ints { .. } | Sequence::Below { .. } => {
                    "rhai::packages::iter_basic::StepRange<i64>"
                }
                Sequence::Floats { .. } => "rhai::packages::iter_basic::StepRange<f64>",
                Sequence::Chars(_) => "rhai::packages::iter_basic::CharsStream",
                Sequence::Bits { .. } => "rhai::packages::iter_basic::BitRange",
            },
            Self::Gadget(_) => gadget::RUST_NAME,
            Self::Tagged(_) => self.bare().internal_type_name(),
            _ => self.type_name(),
        }
    }

    /// Whether its functions and operators are those of `builtins/rare.rs`.
    #[inline]
    pub fn is_rare(&self) -> bool {
        use Value::{Blob, Byte, Gadget, Tagged, Timestamp};
        matches!(
            self,
            Blob(_) | Byte(_) | Timestamp(_) | Gadget(_) | Tagged(_)
        )
    }

    /// 20.3
    pub fn tag(&self) -> i64 {
        match self {
            Self::Tagged(tagged) => tagged.0.into(),
            _ => 0,
        }
    }

    pub fn tagged(self, tag: i32) -> Self {
        match tag {
            0 => self.untagged(),
            _ => Self::Tagged(Box::new((tag, self.untagged()))),
        }
    }

    #[inline]
    pub fn untagged(self) -> Self {
        match self {
            Self::Tagged(tagged) => tagged.1,
            plain => plain,
        }
    }

    /// What is under its tag.
    #[inline]
    pub fn bare(&self) -> &Self {
        match self {
            Self::Tagged(tagged) => &tagged.1,
            plain => plain,
        }
    }

    #[inline]
    pub fn bare_mut(&mut self) -> &mut Self {
        match self {
            Self::Tagged(tagged) => &mut tagged.1,
            plain => plain,
        }
    }

    #[inline]
    pub fn is_unit(&self) -> bool {
        matches!(self.bare(), Self::Unit)
    }

    pub fn holds_values(&self) -> bool {
        matches!(
            self,
            Self::Array(_)
                | Self::Map(_)
                | Self::Pointer(_)
                | Self::Gadget(_)
                | Self::Tagged(_)
                | Self::Shared(_)
        )
    }

    pub fn is_true(&self) -> bool {
        matches!(self.bare(), Self::Bool(true))
    }

    /// Whether it is known, without a search, to be the same as `other`.
    pub fn is_copy_of(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::Unit, Self::Unit) => true,
            (Self::Bool(a), Self::Bool(b)) => a == b,
            (Self::Int(a), Self::Int(b)) => a == b,
            (Self::Float(a), Self::Float(b)) => a.to_bits() == b.to_bits(),
            (Self::Char(a), Self::Char(b)) => a == b,
            (Self::Range(a, b), Self::Range(c, d))
            | (Self::RangeInclusive(a, b), Self::RangeInclusive(c, d)) => (a, b) == (c, d),
            (Self::Str(a), Self::Str(b)) => {
                std::ptr::eq(a.as_str(), b.as_str()) || (a.len() <= Text::INLINE_LIMIT && a == b)
            }
            (Self::Array(a), Self::Array(b)) => Rc::ptr_eq(a, b),
            (Self::Map(a), Self::Map(b)) => Rc::ptr_eq(a, b),
            (Self::Pointer(a), Self::Pointer(b)) => Rc::ptr_eq(a, b),
            (Self::Sequence(a), Self::Sequence(b)) => Rc::ptr_eq(a, b),
            (Self::Blob(a), Self::Blob(b)) => Rc::ptr_eq(a, b),
            (Self::Byte(a), Self::Byte(b)) => a == b,
            (Self::Timestamp(a), Self::Timestamp(b)) => Rc::ptr_eq(a, b),
            (Self::Gadget(a), Self::Gadget(b)) => Rc::ptr_eq(a, b),
            (Self::Tagged(a), Self::Tagged(b)) => a.0 == b.0 && a.1.is_copy_of(&b.1),
            _ => false,
        }
    }

    /// The memory that it takes, without the values in it.
    #[inline]
    pub fn footprint(&self) -> usize {
        match self {
            Self::Str(text) => text.len(),
            Self::Array(array) => array.footprint(),
            Self::Map(map) => map.footprint(),
            Self::Blob(blob) => blob.footprint(),
            Self::Gadget(_) => ARRAY_BYTES,
            Self::Pointer(pointer) => {
                pointer.curried.footprint() + size_of_val(pointer.captures.as_slice())
            }
            _ => 0,
        }
    }

    /// As the host receives it.
    pub fn export(&self, meter: &mut Meter, depth: usize) -> Metered<throwcheck_spec::Value> {
        use throwcheck_spec::Value as Typed;
        Meter::check_value_depth(depth)?;
        meter.allocate(size_of::<Typed>() + self.footprint())?;
        Ok(match self {
            Self::Unit => Typed::Unit,
            Self::Bool(bool) => Typed::Bool(*bool),
            Self::Int(int) => Typed::Int(*int),
            Self::Float(float) => Typed::float(*float),
            Self::Char(character) => Typed::Char(*character),
            Self::Str(text) => Typed::String(text.as_str().to_owned()),
            Self::Array(array) => {
                let elements = array.iter().map(|value| value.export(meter, depth + 1));
                Typed::Array(elements.collect::<Metered<_>>()?)
            }
            Self::Map(map) => {
                let mut fields = BTreeMap::new();
                for (key, value) in map.iter() {
                    meter.allocate(key.len())?;
                    fields.insert(key.as_str().to_owned(), value.export(meter, depth + 1)?);
                }
                Typed::Map(fields)
            }
            Self::Tagged(tagged) => tagged.1.export(meter, depth)?,
            _ => Typed::Other(self.type_name().to_owned()),
        })
    }
}

pub(super) trait Container: Clone {
    fn footprint(&self) -> usize;
}

impl Container for Array<'_> {
    fn footprint(&self) -> usize {
        ARRAY_BYTES + self.len() * ELEMENT_BYTES
    }
}

impl Container for Blob {
    fn footprint(&self) -> usize {
        ARRAY_BYTES + self.len()
    }
}

impl Container for Map<'_> {
    fn footprint(&self) -> usize {
        MAP_BYTES + self.len() * ENTRY_BYTES
    }
}

impl Map<'_> {
    /// What must be compared to look each of its keys up.
    pub fn key_bytes(&self) -> usize {
        self.keys().map(|key| key.len()).sum()
    }
}

impl Meter {
    /// Gives a container to change, copying it if it is shared.
    #[inline]
    pub fn own<'c, C: Container>(&mut self, container: &'c mut Rc<C>) -> Metered<&'c mut C> {
        if Rc::strong_count(container) > 1 {
            self.allocate(container.footprint())?;
        }
        Ok(Rc::make_mut(container))
    }

    /// Appends to a text, which is copied if it is shared or full.
    #[inline]
    pub fn append(&mut self, text: &mut Text, more: &str) -> Metered {
        let before = text.as_ptr();
        self.allocate(more.len())?;
        text.push_str(more);
        if text.as_ptr() == before {
            return Ok(());
        }
        self.allocate(text.len())
    }

    /// Pays for a value that has just been made.
    #[inline]
    pub fn made<'a>(&mut self, value: impl Into<Value<'a>>) -> Metered<Value<'a>> {
        let value = value.into();
        self.allocate(value.footprint())?;
        Ok(value)
    }
}

/// Drops values without recursion, however deeply they are nested.
fn release(mut pending: Vec<Value<'_>>) {
    while let Some(value) = pending.pop() {
        match value {
            Value::Array(array) => {
                pending.extend(
                    Rc::into_inner(array)
                        .into_iter()
                        .flat_map(|mut a| take(&mut a.0)),
                );
            }
            Value::Map(map) => {
                if let Some(mut map) = Rc::into_inner(map) {
                    pending.extend(take(&mut map.0).into_values());
                }
            }
            Value::Pointer(pointer) => {
                if let Some(mut pointer) = Rc::into_inner(pointer) {
                    pending.append(&mut pointer.curried);
                }
            }
            Value::Gadget(gadget) => {
                pending.extend(Rc::into_inner(gadget).map(|mut it| take(&mut it.item)))
            }
            Value::Tagged(tagged) => pending.push(tagged.1),
            _ => {}
        }
    }
}

impl Drop for Array<'_> {
    fn drop(&mut self) {
        refund(self.footprint());
        if self.iter().any(Value::holds_values) {
            release(take(&mut self.0));
        }
    }
}

impl Drop for Map<'_> {
    fn drop(&mut self) {
        refund(self.footprint());
        if self.values().any(Value::holds_values) {
            release(take(&mut self.0).into_values().collect());
        }
    }
}

impl Drop for Gadget<'_> {
    fn drop(&mut self) {
        if self.item.holds_values() {
            release(vec![take(&mut self.item)]);
        }
    }
}

macro_rules! wraps {
    ($($wrapper:ty: $contents:ty;)+) => {$(
        impl<'a> Deref for $wrapper {
            type Target = $contents;

            fn deref(&self) -> &$contents {
                &self.0
            }
        }

        impl<'a> DerefMut for $wrapper {
            fn deref_mut(&mut self) -> &mut $contents {
                &mut self.0
            }
        }
    )+};
}

wraps! {
    Array<'a>: Vec<Value<'a>>;
    Map<'a>: BTreeMap<Text, Value<'a>>;
    Blob: Vec<u8>;
}

macro_rules! conversions {
    ($($from:ident: $type:ty => $value:expr;)+) => {$(
        impl<'a> From<$type> for Value<'a> {
            #[inline]
            fn from($from: $type) -> Self {
                $value
            }
        }
    )+};
}

conversions! {
    _unit: () => Self::Unit;
    bool: bool => Self::Bool(bool);
    int: i64 => Self::Int(int);
    count: usize => Self::Int(count as i64);
    float: f64 => Self::Float(float);
    character: char => Self::Char(character);
    text: &str => Self::Str(text.into());
    text: String => Self::Str(text.into());
    text: Text => Self::Str(text);
    elements: Vec<Value<'a>> => Self::Array(Rc::new(Array(elements)));
    map: Map<'a> => Self::Map(Rc::new(map));
    pointer: Pointer<'a> => Self::Pointer(Rc::new(pointer));
    blob: Blob => Self::Blob(Rc::new(blob));
    time: Timestamp => Self::Timestamp(Rc::new(time));
    gadget: Gadget<'a> => Self::Gadget(Rc::new(gadget));
    sequence: Sequence => Self::Sequence(Rc::new(sequence));
}

/// What is not there is `()` (13.10).
impl<'a, T: Into<Value<'a>>> From<Option<T>> for Value<'a> {
    fn from(value: Option<T>) -> Self {
        value.map_or(Self::Unit, Into::into)
    }
}
