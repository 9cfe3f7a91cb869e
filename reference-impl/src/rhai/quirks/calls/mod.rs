//! The defects of calls, callbacks, modules, limits and control flow.

mod arm;
mod callback;
mod context;
mod control;
mod form;
mod host;
mod limits;
mod module;
mod position;
mod scope;
mod tree;

use std::rc::Rc;

use crate::position::Position;
use crate::rhai::ast::UnitId;
use crate::rhai::name::Name;
use crate::rhai::value::{CellId, Pointer};

/// Each is described by the defect in `corpus/defects/rhai/` that names it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::IntoStaticStr, strum::VariantNames)]
#[strum(serialize_all = "kebab-case")]
pub enum Quirk {
    // Limits
    CallbackWrapsFatal,
    EvalWrapsFatal,
    ImportWrapsFatal,
    CallbackWrapsExit,
    HostWrapsFatal,
    CallbackForgetsOperations,
    CallbackForgetsImports,
    EvalIgnoresCallDepth,
    EmptyPaddingHangs,

    // Callbacks
    SortDiscardsErrors,
    DedupDiscardsErrors,
    FindNamedIndexOf,
    MapNamedFilter,
    DrainLosesEntry,
    RetainLosesEntry,

    // Modules
    PointerLosesModule,
    PointerTakesCallersSource,
    GlobalOfCallingModule,
    SubmoduleTakesOuterSource,
    EarlierImportWins,
    ImportOutlivesBlock,
    RepeatedConstantNotGlobal,
    NestedFileLosesGlobals,
    FailedFileLeavesVariables,
    LookupsCrossModules,

    // Scopes
    ArmDeclarationShiftsVariables,
    ArmDeclarationHidesCapture,
    RangesRereadSubject,
    CallSharesCapturedArgument,
    CurrySharesCapturedArgument,
    CallWithholdsScope,
    CounterStoredInCallersScope,

    // Control flow
    ContinueSkipsDoCondition,
    BreakBehindLoopLosesValue,
    JumpStrandedInWalker,
    ReturnEndsCustomSyntax,

    // Keywords that are called like functions
    PointerTestedLast,
    NativePointerGetsCopy,
    CurriedBeforeReceiver,
    IsDefVarRefusesVariable,
    SignatureLacksTypes,

    // The host's boundary
    CallFnAddsLayer,
    CallFnCountsArguments,
    CallFnMissesFunction,
    CallFnLacksCallbacks,
    CallFnFailsOnExit,
    KeptPointerFailsOnExit,
    FailedCallFnPanics,
    FailedCallFnDropsVariables,
    FailedStatementsNotRewound,
    ReturnLeavesVariables,
    LimitAtCatchSpoilsScope,
    CutScriptDropsVariables,
    VmKeepsState,
    StaticNativeUnplaced,
    FilterErrorUnplaced,
    RefusalUnplaced,
    ResolverSkipsLocals,
    HostConstantCopied,
    ClosureMissesHostConstant,

    // Positions
    VariableLimitMisplaced,
    ImportErrorAtKeyword,
    MissingModuleAtFunction,
    PointerNameAtAnchor,
}

/// What these quirks remember during a run.
#[derive(Default)]
pub struct State<'a> {
    pub context: context::Context<'a>,
    pub counts: limits::Counts,
    pub entries: host::Entries<'a>,
    /// How many errors of comparers have been discarded.
    pub discarded: usize,
    /// The imports of compiled code, with those that should have ended.
    imports: Vec<(Name<'a>, UnitId)>,
    lookups: Vec<module::Lookups<'a>>,
    pub undeclared: Vec<arm::Undeclared<'a>>,
    /// The captured variables among the arguments of the call that is about to start, by place.
    pub shared_arguments: Vec<(usize, CellId)>,
    /// The same for what has been curried into pointers.
    shared_curried: Vec<(Rc<Pointer<'a>>, usize, CellId)>,
    /// Of the latest `break`, `continue` or `return`.
    pub jump: Option<Position>,
}
