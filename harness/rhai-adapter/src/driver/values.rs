//! Makes the values and errors that a host gives to a script.

use rhai::{Dynamic, EvalAltResult, ImmutableString, ParseErrorType};
use throwcheck_spec::boundary::{Answer, ErrorKind};
use throwcheck_spec::{Host, Value};

use super::compat::{NO_POSITION, lacks};
use super::{Evaluated, Lack};

#[allow(clippy::useless_conversion)] // Integers are narrower under `only_i32`.
pub fn dynamic(value: &Value, host: &Host) -> Result<Dynamic, Lack> {
    let missing = || lacks(&format!("value {value}"));
    Ok(match value {
        Value::Unit => Dynamic::from(()),
        Value::Bool(flag) => Dynamic::from(*flag),
        Value::Int(number) => Dynamic::from(rhai::INT::try_from(*number).map_err(|_| missing())?),
        #[cfg(not(feature = "no_float"))]
        Value::Float(text) => Dynamic::from(text.parse::<rhai::FLOAT>().map_err(|_| missing())?),
        Value::Char(character) => Dynamic::from(*character),
        Value::String(text) => Dynamic::from(ImmutableString::from(text.as_str())),
        #[cfg(not(feature = "no_index"))]
        Value::Array(items) => Dynamic::from(list(items, host)?),
        #[cfg(not(feature = "no_object"))]
        Value::Map(fields) => {
            let mut map = rhai::Map::new();
            for (name, field) in fields {
                map.insert(name.as_str().into(), dynamic(field, host)?);
            }
            Dynamic::from(map)
        }
        #[cfg(not(rhai_before = "1.12"))]
        Value::Other(name) if name == super::gadget::NAME && host.host_type => {
            Dynamic::from(super::gadget::Gadget::default())
        }
        _ => return Err(missing()),
    })
}

pub fn list(values: &[Value], host: &Host) -> Result<Vec<Dynamic>, Lack> {
    values.iter().map(|value| dynamic(value, host)).collect()
}

pub fn thrown(value: impl Into<Dynamic>) -> Box<EvalAltResult> {
    EvalAltResult::ErrorRuntime(value.into(), NO_POSITION).into()
}

pub fn answer(answer: &Answer, host: &Host) -> Result<Evaluated<Dynamic>, Lack> {
    Ok(match answer {
        Answer::Return(value) => Ok(dynamic(value, host)?),
        Answer::Throw(value) => Err(thrown(dynamic(value, host)?)),
        Answer::Fail(kind) => Err(error(*kind)?),
    })
}

/// Gives `None` for each variant that not every release has. One that is there hides its function.
macro_rules! later_variants {
    ($($name:ident($($type:ty),*);)+) => {
        #[allow(dead_code, non_snake_case)]
        trait LaterVariants {
            $(fn $name($(_: $type,)* _: rhai::Position) -> Option<EvalAltResult> { None })+
        }

        impl LaterVariants for EvalAltResult {}
    };
}

later_variants! {
    ErrorVariableExists(String);
    ErrorForbiddenVariable(String);
    ErrorPropertyNotFound(String);
    ErrorIndexNotFound(Dynamic);
    ErrorNonPureMethodCallOnConstant(String);
    ErrorTooManyVariables();
    ErrorCustomSyntax(String, Vec<String>);
}

/// The error that the host raises for a kind.
#[cfg(not(rhai_before = "1.4"))]
pub fn error(kind: ErrorKind) -> Result<Box<EvalAltResult>, Lack> {
    use ErrorKind as K;
    use EvalAltResult as E;

    let (host, other, at) = ("host".to_owned(), "other".to_owned(), NO_POSITION);
    let error: Option<E> = match kind {
        K::System => E::ErrorSystem(host, other.into()).into(),
        K::Parsing => E::ErrorParsing(ParseErrorType::UnexpectedEOF, at).into(),
        K::VariableExists => E::ErrorVariableExists(host, at).into(),
        K::ForbiddenVariable => E::ErrorForbiddenVariable(host, at).into(),
        K::VariableNotFound => E::ErrorVariableNotFound(host, at).into(),
        K::PropertyNotFound => E::ErrorPropertyNotFound(host, at).into(),
        K::IndexNotFound => E::ErrorIndexNotFound(host.into(), at).into(),
        K::FunctionNotFound => E::ErrorFunctionNotFound(host, at).into(),
        K::ModuleNotFound => E::ErrorModuleNotFound(host, at).into(),
        K::InFunctionCall => E::ErrorInFunctionCall(host, String::new(), thrown("host"), at).into(),
        K::InModule => E::ErrorInModule(host, thrown("host"), at).into(),
        K::UnboundThis => E::ErrorUnboundThis(at).into(),
        K::MismatchDataType => E::ErrorMismatchDataType(host, other, at).into(),
        K::MismatchOutputType => E::ErrorMismatchOutputType(host, other, at).into(),
        K::IndexingType => E::ErrorIndexingType(host, at).into(),
        K::ArrayBounds => E::ErrorArrayBounds(1, 2, at).into(),
        K::StringBounds => E::ErrorStringBounds(1, 2, at).into(),
        K::BitFieldBounds => E::ErrorBitFieldBounds(1, 2, at).into(),
        K::For => E::ErrorFor(at).into(),
        K::DataRace => E::ErrorDataRace(host, at).into(),
        K::NonPureMethodCallOnConstant => E::ErrorNonPureMethodCallOnConstant(host, at).into(),
        K::AssignmentToConstant => E::ErrorAssignmentToConstant(host, at).into(),
        K::DotExpr => E::ErrorDotExpr(host, at).into(),
        K::Arithmetic => E::ErrorArithmetic(host, at).into(),
        K::TooManyOperations => E::ErrorTooManyOperations(at).into(),
        K::TooManyVariables => E::ErrorTooManyVariables(at).into(),
        K::TooManyModules => E::ErrorTooManyModules(at).into(),
        K::StackOverflow => E::ErrorStackOverflow(at).into(),
        K::DataTooLarge => E::ErrorDataTooLarge(host, at).into(),
        K::Terminated => E::ErrorTerminated(host.into(), at).into(),
        K::CustomSyntax => E::ErrorCustomSyntax(host, vec![other], at).into(),
        K::Runtime => E::ErrorRuntime(host.into(), at).into(),
    };
    error.map(Box::new).ok_or_else(|| lacks(kind.name()))
}

#[cfg(rhai_before = "1.4")]
pub fn error(kind: ErrorKind) -> Result<Box<EvalAltResult>, Lack> {
    Err(lacks(kind.name()))
}
