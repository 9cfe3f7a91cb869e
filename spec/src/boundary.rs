//! The parts of a [`Host`](crate::Host) through which errors cross between Rhai and Rust.
//!
//! `rhai-host.md` says what each does.

use serde::{Deserialize, Serialize};

use crate::Value;
use crate::host::is_default;

/// One entry of the host into the script. All calls share one engine, compiled script and scope.
#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[cfg_attr(feature = "schemars", derive(schemars::JsonSchema))]
#[serde(rename_all = "kebab-case", deny_unknown_fields)]
pub enum Call {
    /// Runs the top-level statements.
    Run,
    /// Calls a function of the script.
    Function(FunctionCall),
    /// Calls a function pointer that a native function has kept.
    Kept {
        /// Which of those kept so far, from 0.
        #[serde(default, skip_serializing_if = "is_default")]
        index: usize,
        /// The arguments.
        #[serde(default, skip_serializing_if = "is_default")]
        args: Vec<Value>,
    },
}

/// A `call_fn`. Its options default to the engine's.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[cfg_attr(feature = "schemars", derive(schemars::JsonSchema))]
#[serde(rename_all = "kebab-case", deny_unknown_fields)]
pub struct FunctionCall {
    /// The function's name.
    pub name: String,
    /// The arguments.
    #[serde(default, skip_serializing_if = "is_default")]
    pub args: Vec<Value>,
    /// The value that `this` is bound to. The host reports what it is afterwards.
    #[serde(default, skip_serializing_if = "is_default")]
    pub this: Option<Value>,
    /// Leaves out the top-level statements, which otherwise run first (`eval_ast(false)`).
    #[serde(default, skip_serializing_if = "is_default")]
    pub skip_statements: bool,
    /// Leaves new variables in the scope (`rewind_scope(false)`).
    #[serde(default, skip_serializing_if = "is_default")]
    pub keep_variables: bool,
}

/// An entry of the host's scope.
#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[cfg_attr(feature = "schemars", derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub struct Variable {
    /// Its name.
    pub name: String,
    /// Its value.
    pub value: Value,
    /// Whether it is a constant.
    #[serde(default, skip_serializing_if = "is_default")]
    pub constant: bool,
}

/// A native function.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[cfg_attr(feature = "schemars", derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub struct Native {
    /// Its name. A path such as `app::load` puts it in a static module. `get$NAME` and `set$NAME`
    /// are a property's getter and setter, and `index$get$` and `index$set$` are indexers.
    pub name: String,
    /// How many parameters it has, any receiver included. They take values of any type.
    #[serde(default, skip_serializing_if = "is_default")]
    pub params: usize,
    /// The only type that its first parameter takes, as `type_of` names it. Not in a static module.
    #[serde(default, skip_serializing_if = "is_default")]
    pub receiver: Option<String>,
    /// What it does at each call in turn. The last repeats. With none, it returns `()`.
    #[serde(default, skip_serializing_if = "is_default")]
    pub does: Vec<Action>,
    /// Whether the host reports each call with its arguments.
    #[serde(default, skip_serializing_if = "is_default")]
    pub logs: bool,
}

/// What a native function does at one call. Its callback is its first argument of the type `Fn`.
#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[cfg_attr(feature = "schemars", derive(schemars::JsonSchema))]
#[serde(rename_all = "kebab-case", rename_all_fields = "kebab-case")]
pub enum Action {
    /// Returns its argument of this index, from 0, or `()` if there is none.
    ReturnArgument(usize),
    /// Calls its callback, and returns the result.
    Call {
        /// The callback's arguments.
        #[serde(default, skip_serializing_if = "is_default")]
        args: Vec<Value>,
        /// What becomes of an error, catchable or not.
        on_error: Handling,
    },
    /// Keeps its callback for a later [`Call::Kept`], and returns `()`.
    Keep,
    /// Returns or fails at once.
    #[serde(untagged)]
    Answer(Answer),
}

/// A fixed result of a native function or a hook.
#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[cfg_attr(feature = "schemars", derive(schemars::JsonSchema))]
#[serde(rename_all = "kebab-case")]
pub enum Answer {
    /// This value.
    Return(Value),
    /// An `ErrorRuntime` that holds this value.
    Throw(Value),
    /// An error of this kind.
    Fail(ErrorKind),
}

crate::named_enum! {
    /// What a native function does with an error of its callback.
    Handling, "handling" {
        /// It fails with the same error.
        Pass = "pass",
        /// It fails with an `ErrorInFunctionCall` around the error, under its own name.
        Wrap = "wrap",
        /// It throws the string `callback failed`.
        Replace = "replace",
        /// It returns `()`.
        Swallow = "swallow",
    }
}

/// What the definition filter does about one name.
#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[cfg_attr(feature = "schemars", derive(schemars::JsonSchema))]
#[serde(rename_all = "kebab-case", deny_unknown_fields)]
pub struct DefinitionFilter {
    /// Whether it answers during compilation, rather than during the run.
    #[serde(default, skip_serializing_if = "is_default")]
    pub at_compilation: bool,
    /// Its answer. To return anything but `true` is to forbid the definition.
    pub answer: Answer,
}

/// How deeply expressions may nest. Zero is no limit.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[cfg_attr(feature = "schemars", derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub struct ExpressionDepth {
    /// Outside functions.
    pub script: u64,
    /// Inside functions.
    pub function: u64,
}

crate::named_enum! {
    /// Where the engine's file resolver looks.
    FileResolver, "file resolver" {
        /// Its base path is the folder of the modules, so every path starts there.
        BasePath = "base-path",
        /// It has no base path, as on a stock engine, and the folder is the current one. A path
        /// starts beside the source name of the importer.
        Siblings = "siblings",
    }
}

crate::named_enum! {
    /// A part of the engine that a request can leave as it was built.
    #[non_exhaustive]
    Own, "part" {
        /// Each limit that `limits` does not give, and the expression depth.
        Limits = "limits",
        /// The expression depth alone.
        ExpressionDepth = "expression-depth",
        /// The module resolver.
        Resolver = "resolver",
        /// An application's functions, which `natives` and `calls` otherwise put out of reach.
        Functions = "functions",
    }
}

crate::named_enum! {
    /// A kind of error that the host raises, with fixed contents and no position.
    ErrorKind, "kind of error" {
        /// `host: other`.
        System = "ErrorSystem",
        /// The script ends too early.
        Parsing = "ErrorParsing",
        /// A variable `host` exists.
        VariableExists = "ErrorVariableExists",
        /// A variable `host` is forbidden.
        ForbiddenVariable = "ErrorForbiddenVariable",
        /// There is no variable `host`.
        VariableNotFound = "ErrorVariableNotFound",
        /// There is no property `host`.
        PropertyNotFound = "ErrorPropertyNotFound",
        /// There is no index `"host"`.
        IndexNotFound = "ErrorIndexNotFound",
        /// There is no function `host`.
        FunctionNotFound = "ErrorFunctionNotFound",
        /// There is no module `host`.
        ModuleNotFound = "ErrorModuleNotFound",
        /// A throw of `"host"`, in a call of a function `host` that has no source.
        InFunctionCall = "ErrorInFunctionCall",
        /// A throw of `"host"`, in a module `host`.
        InModule = "ErrorInModule",
        /// `this` is not bound.
        UnboundThis = "ErrorUnboundThis",
        /// The type `host` was expected, and `other` was given.
        MismatchDataType = "ErrorMismatchDataType",
        /// The output type `host` was expected, and `other` was given.
        MismatchOutputType = "ErrorMismatchOutputType",
        /// The type `host` cannot be indexed.
        IndexingType = "ErrorIndexingType",
        /// Index 2 of an array of 1 element.
        ArrayBounds = "ErrorArrayBounds",
        /// Index 2 of a string of 1 character.
        StringBounds = "ErrorStringBounds",
        /// Index 2 of a bit-field of 1 bit.
        BitFieldBounds = "ErrorBitFieldBounds",
        /// A value cannot be iterated.
        For = "ErrorFor",
        /// A data race on `host`.
        DataRace = "ErrorDataRace",
        /// The method `host` is called on a constant.
        NonPureMethodCallOnConstant = "ErrorNonPureMethodCallOnConstant",
        /// An assignment to the constant `host`.
        AssignmentToConstant = "ErrorAssignmentToConstant",
        /// A dot expression fails with the message `host`.
        DotExpr = "ErrorDotExpr",
        /// Arithmetic fails with the message `host`.
        Arithmetic = "ErrorArithmetic",
        /// Too many operations.
        TooManyOperations = "ErrorTooManyOperations",
        /// Too many variables.
        TooManyVariables = "ErrorTooManyVariables",
        /// Too many modules.
        TooManyModules = "ErrorTooManyModules",
        /// A stack overflow.
        StackOverflow = "ErrorStackOverflow",
        /// `host` is too large.
        DataTooLarge = "ErrorDataTooLarge",
        /// A termination with the token `"host"`.
        Terminated = "ErrorTerminated",
        /// Custom syntax of the one token `other` fails with the message `host`.
        CustomSyntax = "ErrorCustomSyntax",
        /// A throw of `"host"`.
        Runtime = "ErrorRuntime",
    }
}
