//! The standard functions on integers, bit-fields, floats and ranges.

use super::Site;
use super::span::{at_most, strict_start_and_count};
use crate::rhai::error::{Arithmetic, At, Fault, Flow, Indexed, Left};
use crate::rhai::evaluate::{Machine, Passage, bit_mask, position_in};
use crate::rhai::value::{Sequence, Value};

impl<'a> Machine<'a> {
    pub fn arithmetic_error(&mut self, arithmetic: Arithmetic, at: At) -> Flow<'a> {
        self.raise(Fault::Arithmetic(arithmetic), at)
    }

    pub fn on_integer(&mut self, site: Site, place: &mut i64, arguments: &[Value<'a>]) -> Flow<'a> {
        use Value::{Float, Int};
        let int = *place;
        Ok(match (site.name, arguments) {
            ("abs", []) => match int.checked_abs() {
                Some(abs) => abs.into(),
                None => return self.arithmetic_error(Arithmetic::Abs(int), site.at),
            },
            ("sign", []) => int.signum().into(),
            ("to_int", []) => int.into(),
            ("to_float", []) => (int as f64).into(),
            ("min", [Int(other)]) => int.min(*other).into(),
            ("max", [Int(other)]) => int.max(*other).into(),
            ("min" | "max", [Float(_)]) => return self.on_float(site, int as f64, arguments),
            ("is_odd", []) => (int % 2 != 0).into(),
            ("is_even", []) => (int % 2 == 0).into(),
            ("is_zero", []) => (int == 0).into(),
            ("to_hex", []) => self.meter.made(format!("{int:x}"))?,
            ("to_octal", []) => self.meter.made(format!("{int:o}"))?,
            ("to_binary", []) => self.meter.made(format!("{int:b}"))?,
            ("range", [Int(to)]) => Value::Range(int, *to),
            ("range", [Int(to), Int(_)]) => {
                return self.on_range(site, (int, *to), false, &arguments[1..]);
            }
            _ => return self.on_bits(site, place, arguments),
        })
    }

    pub fn on_bits(&mut self, site: Site, bits: &mut i64, arguments: &[Value<'a>]) -> Flow<'a> {
        let (index, count) = strict_start_and_count(arguments);
        if site.name != "bits" {
            if let [Value::RangeInclusive(_, last), ..] = *arguments {
                self.bit_position(site, last.max(index - 1).max(0))?;
            }
            if count <= 0 {
                return Ok((site.name == "get_bits").then_some(0_i64).into());
            }
        }
        let shift = self.bit_position(site, index)?;
        let (shift, count) = (shift as u32, at_most(64 - shift, count) as u32);
        let mask = bit_mask(shift, count);
        match (site.name, arguments) {
            ("get_bit", _) => return Ok((*bits >> shift & 1 == 1).into()),
            ("get_bits", _) => return Ok((*bits >> shift & bit_mask(0, count)).into()),
            ("bits", _) => {
                return Ok(Sequence::Bits {
                    bits: *bits >> shift,
                    count,
                }
                .into());
            }
            ("set_bit", [_, Value::Bool(is_set)]) => {
                *bits = *bits & !(1 << shift) | i64::from(*is_set) << shift;
            }
            ("set_bits", [.., Value::Int(new)]) => *bits = *bits & !mask | (new << shift) & mask,
            _ => return site.unserved(),
        }
        Ok(Value::Unit)
    }

    /// 5.9
    pub fn bit_position(&mut self, site: Site, index: i64) -> Flow<'a, usize> {
        let (of, length) = (Indexed::BitField, 64);
        position_in(length, index).map_or_else(
            || self.raise(Fault::Bounds { of, index, length }, site.at),
            Ok,
        )
    }

    pub fn on_float(&mut self, site: Site, float: f64, arguments: &[Value<'a>]) -> Flow<'a> {
        let other = match *arguments {
            [] => return self.on_one_float(site, float),
            [Value::Float(other)] => other,
            [Value::Int(other)] => other as f64,
            [Value::Float(_), Value::Float(step)] if float + step == float => {
                self.uses_float_step(step);
                return self.zero_step(site);
            }
            [Value::Float(to), Value::Float(step)] => {
                return Ok(Sequence::Floats {
                    from: float,
                    to,
                    step,
                }
                .into());
            }
            _ => return site.unserved(),
        };
        Ok(Value::Float(match site.name {
            "atan" => float.atan2(other),
            "hypot" => float.hypot(other),
            "log" => float.log(other),
            "min" if float <= other => float,
            "max" if float >= other => float,
            "min" | "max" => other,
            _ => return site.unserved(),
        }))
    }

    pub fn on_one_float(&mut self, site: Site, float: f64) -> Flow<'a> {
        let function = match site.name {
            "to_int" if float > i64::MAX as f64 || float < i64::MIN as f64 => {
                return self.arithmetic_error(Arithmetic::ToInt(float), site.at);
            }
            "to_int" => return Ok(Value::Int(float as i64)),
            "sign" => {
                return match float.partial_cmp(&0.0) {
                    Some(sign) => Ok(Value::Int(sign as i64)),
                    None => self.arithmetic_error(Arithmetic::SignOfNan, site.at),
                };
            }
            "is_nan" => return Ok(float.is_nan().into()),
            "is_finite" => return Ok(float.is_finite().into()),
            "is_infinite" => return Ok(float.is_infinite().into()),
            "is_zero" => return Ok((float == 0.0).into()),
            "to_float" => return Ok(float.into()),
            "abs" => f64::abs,
            "sqrt" => f64::sqrt,
            "exp" => f64::exp,
            "ln" => f64::ln,
            "log" => f64::log10,
            "to_degrees" => f64::to_degrees,
            "to_radians" => f64::to_radians,
            "sin" => f64::sin,
            "cos" => f64::cos,
            "tan" => f64::tan,
            "sinh" => f64::sinh,
            "cosh" => f64::cosh,
            "tanh" => f64::tanh,
            "asin" => f64::asin,
            "acos" => f64::acos,
            "atan" => f64::atan,
            "asinh" => f64::asinh,
            "acosh" => f64::acosh,
            "atanh" => f64::atanh,
            "floor" => f64::floor,
            "ceiling" => f64::ceil,
            "round" => f64::round,
            "int" => f64::trunc,
            "fraction" => f64::fract,
            _ => return site.unserved(),
        };
        Ok(function(float).into())
    }

    pub fn on_range(
        &mut self,
        site: Site,
        (from, to): (i64, i64),
        is_inclusive: bool,
        arguments: &[Value<'a>],
    ) -> Flow<'a> {
        let reaches = |int: i64| int < to || (is_inclusive && int == to);
        Ok(match (site.name, arguments) {
            ("start", []) => from.into(),
            ("end", []) => to.into(),
            ("is_empty", []) => (!reaches(from)).into(),
            ("is_inclusive", []) => is_inclusive.into(),
            ("is_exclusive", []) => (!is_inclusive).into(),
            ("contains", [Value::Int(int)]) => (*int >= from && reaches(*int)).into(),
            ("range", [Value::Int(0)]) => return self.zero_step(site),
            ("range", &[Value::Int(step)]) => Sequence::Ints { from, to, step }.into(),
            _ => return site.unserved(),
        })
    }

    /// 5.14
    pub fn zero_step(&mut self, site: Site) -> Flow<'a> {
        let left = Left::Call {
            function: site.name,
            source: "",
        };
        self.arithmetic_error(Arithmetic::ZeroStep, At::Nowhere)
            .map_err(|interrupt| self.leaving(interrupt, Passage::Function, left, site.at))
    }
}
