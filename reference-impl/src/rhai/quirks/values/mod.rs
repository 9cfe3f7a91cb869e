//! The defects of variables, operators, indexes and assignments.

mod constant;
mod host;
mod library;
mod piece;
mod race;
mod report;
mod scope;
mod size;

use crate::position::Position;
use crate::rhai::ast::Expr;
use crate::rhai::name::Name;
use crate::rhai::value::{Text, Value};

#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::IntoStaticStr, strum::VariantNames)]
#[strum(serialize_all = "kebab-case")]
pub enum Quirk {
    // size.rs
    AppendSizedFirst,
    CompoundUnsized,
    IndexUnsized,
    OwnerSizedAlone,
    PropertyUnsized,
    // scope.rs
    CaptureMissesAfterEval,
    FunctionHidesCapture,
    LaterFunctionUnnamed,
    LetMissesAfterEval,
    LetOverwritesCapture,
    PlaceNamesNoFunction,
    WalkerFunctionUnnamed,
    // constant.rs
    BorrowedConstantAssigned,
    CapturedConstantCopied,
    ConstantClosureUncaptured,
    ConstantMapGrows,
    ConstantPieceAssigned,
    ConstantPieceLent,
    ElementStaysConstant,
    ResultStaysConstant,
    ThisLosesConstness,
    // piece.rs
    InclusiveSliceEmpty,
    IndexAssignmentIgnored,
    IndexTakesNextQuestionMark,
    NegativeIndexFromStart,
    PieceAlwaysStored,
    PieceNotStored,
    // host.rs
    AccessedCopyDropped,
    EqualityErrorDiscarded,
    FailedOperatorEmptiesTarget,
    IndexerErrorDiscarded,
    TextErrorDiscarded,
    // library.rs
    BlobRefusesCharacter,
    BlobSpliceAppends,
    EmptyStringLessText,
    FarIndexIsFirst,
    LongTextPanics,
    ReaderRefusesConstant,
    // report.rs
    AssignmentMisplaced,
    CellTypeNamed,
    RustTypeNamed,
    RustTypeNamedForPointer,
    // race.rs
    CallIgnoresLock,
    LockedCastPanics,
    LockedIndexPanics,
    LockedJsonPanics,
    LockedOperandPanics,
    LockedSizePanics,
    LockedVariableRead,
    RaceReworded,
    SelfHoldingOverflows,
    SelfHoldingTargetPanics,
}

/// What these quirks remember during a run.
#[derive(Default)]
pub struct State<'a> {
    /// The first values of the constants that an optimizer may fold, by place among the locals.
    declared: Vec<(usize, Name<'a>, Value<'a>)>,
    has_changed_constant: bool,
    /// The depth of evaluation at which a constant has last lost its protection as `this`.
    unprotected_at: Option<usize>,
    /// Whether the engine has folded each use of a constant at which that has mattered.
    folds: Vec<(Position, bool)>,
    /// The properties that constant maps have gained.
    gained_keys: Vec<Text>,
    /// The last `global::` constant or module's variable that was read, and the steps until then.
    last_constant: Option<(Value<'a>, u64)>,
    /// Those that have been put into arrays or maps.
    stored_constants: Vec<Value<'a>>,
    /// Whether the error under way is to point at the chain that it leaves.
    blames_chain: bool,
    /// Whether a [`Value::Shared`] has been made.
    has_shared: bool,
}

/// What tells a node from others, for a quirk that may act at one and not at another.
fn site(node: Expr<'_>) -> usize {
    std::ptr::from_ref(node).addr()
}
