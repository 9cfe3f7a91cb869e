//! Functions and operators on the values that the table of signatures does not know: BLOBs and
//! their bytes, timestamps, tagged values, and the host's type.

use std::mem::{discriminant, take};
use std::rc::Rc;

use super::blob::bytes_of;
use crate::rhai::ast::Operator::{self, Add, Equal, NotEqual, Subtract};
use crate::rhai::error::{At, Fault, Flow, Measure};
use crate::rhai::evaluate::operator::holds;
use crate::rhai::evaluate::{Arguments, Machine, Receiver};
use crate::rhai::host::gadget::Member;
use crate::rhai::meter::Unsupported;
use crate::rhai::name::Name;
use crate::rhai::quirks::Feature;
use crate::rhai::signature::Type;
use crate::rhai::value::{Blob, Text, Value};

/// Those of them that take arguments of the common types alone.
pub const NAMES: [&str; 5] = ["blob", "gadget", "set_tag", "tag", "to_blob"];

const BYTE_ARITHMETIC: Unsupported =
    Unsupported("arithmetic on the bytes that a loop takes from a BLOB");

impl<'a> Machine<'a> {
    /// The result of such a function, if these arguments have one.
    #[cold]
    pub fn rare_function(
        &mut self,
        name: Name<'a>,
        Receiver {
            value: first,
            is_constant,
        }: Receiver<'_, 'a>,
        others: &mut [Value<'a>],
        at: At,
    ) -> Flow<'a, Option<Value<'a>>> {
        use Value::{Int, Str};
        if self.rules.has_early_library {
            return Ok(None);
        }
        if let Some(result) = self.gadget_function(name.text, first, others, at)? {
            return Ok(Some(result));
        }
        // A tag stays only on an argument that may be of any type (20.3).
        let mut plain = Vec::from_iter(others.iter().map(|it| it.bare().clone()));
        if let Some(function) = self.standard_function(name, Some(first.bare()), &plain) {
            let arguments = plain.iter_mut().zip(others).zip(&function.params[1..]);
            for ((plain, tagged), _) in arguments.filter(|(_, param)| **param == Type::Any) {
                *plain = take(tagged);
            }
            let value = first.bare_mut();
            return self
                .native(name, Some(Receiver { value, is_constant }), &mut plain, at)
                .map(Some);
        }
        let tag = first.tag();
        let result = match (name.text, first.bare_mut(), &plain[..]) {
            ("tag", _, []) => tag.into(),
            ("set_tag", _, [Int(_)]) if is_constant => {
                return self.raise(Fault::NonPureMethodCallOnConstant(name.text), at);
            }
            ("set_tag", _, [Int(tag)]) => self.set_tag(first, *tag, at)?.into(),
            ("blob", Int(length), []) => self.new_blob(*length, 0, at)?,
            ("blob", Int(length), [Int(filler)]) => self.new_blob(*length, *filler, at)?,
            ("to_blob", Str(text), []) => {
                self.uses(Feature::Blobs);
                self.meter.made(Blob(text.as_bytes().to_vec()))?
            }
            ("elapsed", Value::Timestamp(since), []) => self.elapsed(since, at)?,
            ("to_int", Value::Byte(byte), []) => Int(i64::from(*byte)),
            (_, Value::Byte(_), _) if self.is_function_name(name.text)? => {
                return Err(BYTE_ARITHMETIC.into());
            }
            (_, Value::Blob(blob), _) => {
                let Some(result) = self.on_blob(name.text, (blob, is_constant), &plain, at)? else {
                    return Ok(None);
                };
                self.check_size(first, at)?;
                result
            }
            _ => return Ok(None),
        };
        self.check_size(&result, at)?;
        Ok(Some(result))
    }

    /// Whether these arguments have such a function, which is tried on them to find out.
    pub fn has_rare_function(&mut self, name: Name<'a>, mut arguments: Arguments<'a>) -> bool {
        if !NAMES.contains(&name.text) && !arguments.iter().any(Value::is_rare) {
            return false;
        }
        let plain = Vec::from_iter(arguments.iter().map(|it| it.bare().clone()));
        let [value, others @ ..] = &mut arguments[..] else {
            return false;
        };
        let first = Receiver {
            value,
            is_constant: false,
        };
        self.standard_function(name, None, &plain).is_some()
            || !matches!(
                self.rare_function(name, first, others, At::Nowhere),
                Ok(None)
            )
    }

    /// The value of such a property, if its owner has it.
    pub fn rare_property(
        &mut self,
        name: &str,
        owner: &Value<'a>,
        at: At,
    ) -> Flow<'a, Option<Value<'a>>> {
        Ok(Some(match (name, owner) {
            ("len", Value::Blob(blob)) => blob.len().into(),
            ("is_empty", Value::Blob(blob)) => blob.is_empty().into(),
            ("elapsed", Value::Timestamp(since)) => self.elapsed(since, at)?,
            (_, Value::Byte(_)) => return Err(BYTE_ARITHMETIC.into()),
            _ => return Ok(None),
        }))
    }

    /// 20.3
    pub fn set_tag(&mut self, value: &mut Value<'a>, tag: i64, at: At) -> Flow<'a, ()> {
        let Ok(fitting) = i32::try_from(tag) else {
            let (fault, least, most) =
                (if tag < 0 { "small" } else { "large" }, i32::MIN, i32::MAX);
            let message = format!(
                "{tag} is too {fault} to fit into a tag (must be between {least} and {most})"
            );
            return self.raise(Fault::worded("ErrorArithmetic", &message, []), at);
        };
        *value = take(value).tagged(fitting);
        Ok(())
    }

    /// The result of an operator that does not compare, unless that is as for any other operands.
    #[cold]
    pub fn operate_on_rare(
        &mut self,
        operator: Operator,
        left: &Value<'a>,
        right: &Value<'a>,
        at: At,
    ) -> Flow<'a, Option<Value<'a>>> {
        use Value::{Blob, Char, Float, Int, Str, Timestamp};
        let result = match (operator, left, right) {
            (Add | Subtract, Value::Gadget(gadget), _) => {
                self.operate_on_gadget(operator, gadget, right, at)?
            }
            (_, Value::Tagged(_), _) => self.operate(operator, left.bare().clone(), right, at)?,
            (_, _, Value::Tagged(_)) => self.operate(operator, left.clone(), right.bare(), at)?,
            (Add, Blob(_), Blob(_) | Char(_)) => {
                let mut sum = left.clone();
                self.update(Add, &mut sum, right.clone(), at)?;
                sum
            }
            (Add, Blob(_), Str(_)) | (Add, Str(_), Blob(_)) => {
                let mut text = Text::new();
                self.append_joined(&mut text, left)?;
                self.append_joined(&mut text, right)?;
                self.check_planned_size(Measure::Text, text.len(), at)?;
                text.into()
            }
            (Add | Subtract, Timestamp(time), Int(_) | Float(_)) => {
                self.shift_time(operator, time, right, at)?
            }
            (Subtract, Timestamp(later), Timestamp(earlier)) => self.time_between(later, earlier),
            (_, Value::Byte(_), Value::Byte(_) | Int(_))
                if operator != Add || matches!(right, Value::Byte(_)) =>
            {
                return Err(BYTE_ARITHMETIC.into());
            }
            _ => return Ok(None),
        };
        Ok(Some(result))
    }

    /// The same for a comparison of values without tags.
    #[cold]
    pub fn compare_rare(
        &mut self,
        operator: Operator,
        left: &Value<'a>,
        right: &Value<'a>,
        at: At,
    ) -> Flow<'a, Option<bool>> {
        use Value::{Byte, Float, Int};
        Ok(Some(match (operator, left, right) {
            (Equal, Value::Gadget(left), Value::Gadget(right)) => {
                self.gadgets_equal(left, right, at)?
            }
            (Equal | NotEqual, Value::Blob(left), Value::Blob(right)) => {
                self.meter.scan(left.len())?;
                (left.0 == right.0) == (operator == Equal)
            }
            (_, Value::Timestamp(left), Value::Timestamp(right)) => {
                holds(operator, self.compare_times(left, right))
            }
            (_, Byte(left), Byte(right)) => holds(operator, left.cmp(right)),
            (_, Byte(_), Int(_) | Float(_)) | (_, Int(_) | Float(_), Byte(_)) => {
                return self.raise(Fault::no_function(operator.symbol(), [left, right]), at);
            }
            _ => return Ok(None),
        }))
    }

    /// Does `place OP= right`, and says so, unless that is as for any other operands.
    #[cold]
    pub fn update_rare(
        &mut self,
        operator: Operator,
        place: &mut Value<'a>,
        right: &Value<'a>,
        at: At,
    ) -> Flow<'a, bool> {
        match (operator, &mut *place) {
            (_, Value::Tagged(tagged)) => {
                let (_, value) = &mut **tagged;
                let kind = discriminant(value);
                self.update(operator, value, right.clone(), at)?;
                if discriminant(value) != kind {
                    *place = take(value);
                }
            }
            (Add, Value::Gadget(gadget)) => {
                self.use_member(gadget, Member::AddAssign, at)?;
                Rc::make_mut(gadget).item = right.clone();
            }
            (Subtract, Value::Gadget(gadget)) => {
                let difference = self.operate_on_gadget(operator, gadget, right, at);
                *place = difference.inspect_err(|_| self.lose_target(place))?;
            }
            (Add, Value::Blob(blob)) if let Some(more) = bytes_of(right.bare()) => {
                self.check_planned_size(Measure::Elements, blob.len() + more.len(), at)?;
                self.meter.allocate(more.len())?;
                self.meter.own(blob)?.extend(more);
            }
            (Add, Value::Array(_)) if !matches!(right.bare(), Value::Array(_)) => return Ok(false),
            _ if matches!(right, Value::Tagged(_)) => {
                self.update(operator, place, right.bare().clone(), at)?
            }
            _ => return Ok(false),
        }
        Ok(true)
    }
}
