//! The defects that only earlier releases have.
//!
//! If an engine has any, each node is evaluated by way of `evaluate_with_earlier_defects`. That
//! keeps them out of the evaluator, and costs a run without them nothing.

mod blocks;
mod chains;
mod constants;
mod library;
mod limits;
mod loops;
mod operands;
mod panics;
mod positions;
mod scope;
mod switch;
mod syntax;
mod tree;

use std::mem::replace;

use strum::VariantNames;

use crate::rhai::ast::{Call, Expr, Form, Kind, Style};
use crate::rhai::error::Flow;
use crate::rhai::evaluate::Machine;
use crate::rhai::name::Name;
use crate::rhai::value::Value;

#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::IntoStaticStr, strum::VariantNames)]
#[strum(serialize_all = "kebab-case")]
pub enum Quirk {
    // 0.19.5
    JumpOutOfTryPanics,
    SyntaxErrorInEvalPanics,
    CallInNestedIndexPanics,
    BlockInIndexUnwrapped,
    FoldedInPanics,
    IndexAppliedToKey,
    ModuleArrayNotFound,
    PointerAsKey,
    DrainEndsEarly,
    LastOfEmptyArrayPanics,
    InsertBeforeLastAppends,
    EarlyCallbacksMisnamed,
    SystemCauseLost,
    CallsCountedAfresh,
    GrowthUnchecked,
    CapturedSizeUnchecked,
    UnsetLimitIsZero,
    CatchVariableUncounted,
    EvalVariablesForgotten,
    VariablesOutliveBlock,
    LoopVariableStays,
    TrailingDeclarationsRemoved,
    HiddenConstantFolded,
    BlockConstantRemoved,
    BlockTakenForVariable,

    // 1.x
    TryHasNoValue,
    UnknownCapturePanics,
    RaceInCallbackPanics,
    IsDefVarArityPanics,
    EvalImportUncounted,
    ThrownCaughtAsLayer,
    ElementAsIndexSplit,
    BeforeStartIsFirst,
    BitRangeEndMischecked,
    AssignmentCopiesConstness,
    FailedGuardSkipsRanges,
    CapturedMatchesNoLiteral,
    CapturedMatchesNoRange,
    OperandBeforeConstantDropped,
    ConstantSubjectSkipsGuard,
    ComputedConstantHidesNone,
    DoOnceUnrolled,
    FirstOperandReadLast,
    MoreReadersRefuseConstant,
    PieceUpdateLost,
    ClosureCallsUncounted,
    NamedCallbackWrapsFatal,
    InterruptedBlockKeepsNames,
    FailedStatementsKeepVariables,
    PropertyErrorIsMismatch,
    IndexOfTakesName,
    KeywordAsPointer,
    CaptureSkipsResolver,
    BlobReadersRefuseConstant,
    FailedCallbackEmptiesMap,
    BitsEndUnchecked,
    SplitGivesCharacters,
    ThisForModulePanics,
    PathBehindDotPanics,
    DotBehindParenthesesPanics,
    DotMovesIntoIndex,
    FoldedMethodPanics,
    ConstantInterpolationPanics,
    CallbackCallsUncounted,
    StrictChecksProperties,
    FunctionHeldToScriptDepth,
    UnderflowToIntUnchecked,
    StaticAnyUnmatched,
    NativeRefusesConstant,
    LongestRangeIsEmpty,
    LongestBitsAreNone,
    LongestTextIsEmpty,
    LongPopPanics,
    MapRefusesConstant,
    AppendChangesCopy,
    FunctionNameLostBehindEval,

    // The positions of 1.x
    OperatorAtOperand,
    StartAtOperand,
    AnchorIsStart,
    NativeErrorAtDot,
    AssignmentAtValue,
    AssignmentAtStep,
    IndexWriteAtIndex,
    SelectedPartAtLiteral,
    LargeMapAtNextEntry,
    InterpolationAtPartBefore,
    LongTextAtExcess,
    PathBehindDotAtName,
    CrlfBehindCommentCounted,
    CrlfBehindBacktickCounted,
}

/// What these quirks remember during a run.
#[derive(Default)]
pub struct State<'a> {
    /// Whether the engine has any of them.
    pub is_on: bool,
    /// The node that is being evaluated.
    node: Option<Expr<'a>>,
    /// A node that a quirk has evaluated ahead of its turn, with its result.
    evaluated: Option<(Expr<'a>, Flow<'a>)>,
    /// The callbacks, `eval`s and `import`s in progress that have been noticed.
    levels: u64,
    /// The limit on the depth of calls, before any quirk has moved it.
    call_depth: u64,
    /// What the optimizer has done to the innermost block.
    block: blocks::Treatment,
    /// Whether a method has made its receiver a constant.
    has_frozen_this: bool,
    /// The variables of the loops that an error has left, and that no block has removed since.
    leftovers: Vec<(Name<'a>, Value<'a>)>,
    /// Where the variable of the innermost loop is, and what its last round has left from there on.
    round: (usize, Vec<(Name<'a>, Value<'a>)>),
    /// The bodies of the closures that have been made.
    closures: Vec<Expr<'a>>,
    scope: scope::State,
}

impl<'a> Machine<'a> {
    pub fn adopt_earlier_defects(&mut self) {
        let mut quirks = Quirk::VARIANTS.iter();
        self.quirks.editions.is_on =
            self.course.minds_quirks() && quirks.any(|quirk| self.course.has_quirk(*quirk));
        self.quirks.editions.call_depth = self.limits.call_depth;
    }

    #[cold]
    #[inline(never)]
    pub fn evaluate_with_earlier_defects(&mut self, node: Expr<'a>) -> Flow<'a> {
        let evaluated = &mut self.quirks.editions.evaluated;
        if let Some((_, flow)) = evaluated.take_if(|(it, _)| std::ptr::eq(*it, node)) {
            return flow;
        }
        if self.limits.other_levels > self.quirks.editions.levels {
            let levels = self.limits.other_levels;
            return self.afresh(levels, |machine| {
                machine.count_calls_afresh(Quirk::CallbackCallsUncounted);
                machine.evaluate_with_earlier_defects(node)
            });
        }
        self.forget_ended_declarations();
        self.check_uncounted_calls()?;
        let parent = self.quirks.editions.node;
        let misread = self.misread(node);
        self.quirks.editions.node = Some(misread);
        let call_depth = self.limits.call_depth;
        self.leave_closure_uncounted(node);
        let flow = self.nested(|machine| machine.evaluate_wrongly(misread, node, parent));
        self.limits.call_depth = self.limits.call_depth.min(call_depth);
        self.quirks.editions.node = parent;
        self.forget_ended_declarations();
        flow.map_err(|interrupt| self.fail_wrongly(interrupt, node, parent))
    }

    /// The node that the parser or the optimizer has made of this one.
    fn misread(&mut self, node: Expr<'a>) -> Expr<'a> {
        let node = self.misread_steps(node).unwrap_or(node);
        let node = self.unwrap_first_operand(node).unwrap_or(node);
        let node = self.fold_first_operand(node).unwrap_or(node);
        self.drop_operand_before_constant(node).unwrap_or(node)
    }

    /// Evaluates `node`, which stands for the part `written` of `parent`.
    fn evaluate_wrongly(
        &mut self,
        node: Expr<'a>,
        written: Expr<'a>,
        parent: Option<Expr<'a>>,
    ) -> Flow<'a> {
        if let Some(parent) = parent {
            self.check_part_of_chain(written, parent)?;
        }
        self.check_panic_before(node)?;
        let is_root = parent
            .and_then(tree::chain)
            .is_some_and(|(root, _)| std::ptr::eq(root, written));
        match node.kind {
            Kind::Variable(variable) if !is_root => self.read_or_fold(variable, node),
            Kind::For(_) if self.rules.has_early_optimizer => self.loop_of_2020(node),
            Kind::Closure(closure) => self.capture_wrongly(closure, node),
            Kind::Block(statements) if self.rules.has_early_optimizer => {
                self.block_of_2020(statements, node, parent)
            }
            Kind::Block(statements @ [_, ..])
                if self.course.has_quirk(Quirk::InterruptedBlockKeepsNames) =>
            {
                self.block_that_keeps_names(statements, node)
            }
            Kind::If(..)
                if self.rules.has_early_optimizer
                    && parent.is_some_and(|it| tree::is_operand(written, it)) =>
            {
                self.if_as_operand(node)
            }
            Kind::Let(declaration) => self.declare_wrongly(declaration, node, parent),
            Kind::Import(path, _) => self.import_wrongly(path, node),
            Kind::Call(&Call {
                style: Style::Form(Form::Eval),
                arguments: &[text],
                ..
            }) => self.eval_wrongly(text, node),
            Kind::Try(statement) if self.rules.has_early_optimizer => {
                self.try_of_2020(statement, node)
            }
            Kind::Switch(subject, arms) => self.switch_wrongly(subject, arms, node),
            Kind::Do {
                body,
                condition,
                until,
            } => self.do_wrongly(body, condition, until, node),
            Kind::Binary(operator, left, right) => {
                self.read_operand_last(operator, left, right, node)
            }
            Kind::Try(_) => {
                let value = self.evaluate_rightly(node)?;
                let is_lost = !value.is_unit() && self.course.quirk(Quirk::TryHasNoValue);
                Ok(if is_lost { Value::Unit } else { value })
            }
            Kind::Assign(None, target, value) => self.copy_constness(target, value, node),
            Kind::Chain(root, steps) => self.freeze_receiver(root, steps, node),
            _ => self.evaluate_rightly(node),
        }
    }

    /// Evaluates a node without these quirks. Its parts may still meet them.
    fn evaluate_rightly(&mut self, node: Expr<'a>) -> Flow<'a> {
        if let Some(wrong) = self.misfolded(node) {
            return wrong;
        }
        match self.limits.size_of_results {
            Some(_) => self.evaluate_and_check_size(node),
            None => self.evaluate_nested(node),
        }
    }

    /// The same for a node whose first part to be evaluated already has been.
    fn evaluate_behind(&mut self, first: Expr<'a>, result: Flow<'a>, node: Expr<'a>) -> Flow<'a> {
        self.quirks.editions.evaluated = Some((first, result));
        let flow = self.evaluate_rightly(node);
        self.quirks.editions.evaluated = None;
        flow
    }

    /// Runs a callback, an `eval` or an `import`, for which 0.19.5 starts its bookkeeping anew.
    fn afresh(&mut self, levels: u64, work: impl FnOnce(&mut Self) -> Flow<'a>) -> Flow<'a> {
        let (state, call_depth) = (&mut self.quirks.editions, self.limits.call_depth);
        let outer = (replace(&mut state.levels, levels), state.scope.start_text());
        self.count_calls_afresh(Quirk::CallsCountedAfresh);
        let flow = work(self);
        self.limits.call_depth = call_depth;
        (self.quirks.editions.levels, self.quirks.editions.scope.text) = outer;
        flow
    }

    /// A node in the place of another.
    fn variant(&self, node: Expr<'a>, kind: Kind<'a>) -> Expr<'a> {
        self.names.arena.alloc(node.with_kind(kind))
    }

    /// Whether a quirk acts at one node, which the optimizer may or may not have seen through.
    fn quirk_at_node(&mut self, quirk: Quirk, node: Expr<'a>) -> bool {
        let position = node.position;
        let site =
            (self.frame.unit << 24) ^ ((position.line as usize) << 12) ^ position.column as usize;
        self.course.quirk_at(quirk, site)
    }
}
