//! Which of the engine's two back ends runs a piece of code.
//!
//! Grain compiles a script to bytecode, but leaves to the tree walker all modules, each body that
//! holds an `eval`, and a few rare constructs. There the walker's defects show, and not its own.

use crate::rhai::ast::{Call, Custom, Expr, Form, Function, JumpKind, Kind, StepKind, Style};
use crate::rhai::error::Flow;
use crate::rhai::evaluate::Machine;

/// The target's settings stand among its quirks, under such names.
const GRAIN: &str = "backend=grain";

/// What Grain has made of the script.
#[derive(Default)]
pub struct Compilation<'a> {
    statements: &'a [Expr<'a>],
    pub is_script_compiled: bool,
    /// Whether each function that was asked about has been compiled.
    functions: Vec<(&'a Function<'a>, bool)>,
    keeps_tree: Option<bool>,
}

impl<'a> Machine<'a> {
    /// Whether the code that is running has been compiled by Grain.
    #[inline]
    pub fn on_grain(&self) -> bool {
        self.quirks.calls.context.on_grain
    }

    /// Whether the tree walker runs this code, whichever back end the target has.
    #[inline]
    pub fn on_walker(&self) -> bool {
        !self.on_grain()
    }

    /// Whether the target's back end is Grain.
    pub fn targets_grain(&self) -> bool {
        self.course.has_quirk(GRAIN)
    }

    /// Whether Grain has compiled the top-level code of the script.
    pub fn compiles_script(&mut self, statements: &'a [Expr<'a>]) -> bool {
        let is_compiled =
            self.targets_grain() && self.compiles(statements) && !self.gives_up_script(statements);
        let compilation = &mut self.quirks.compilation;
        (compilation.statements, compilation.is_script_compiled) = (statements, is_compiled);
        is_compiled
    }

    /// Where Grain has given up a function behind a `switch`, it may give up the top-level code too.
    fn gives_up_script(&mut self, statements: &'a [Expr<'a>]) -> bool {
        let functions = self.names.functions().filter(|it| it.unit == 0);
        let mut code = (functions.map(|it| it.body)).chain(statements.iter().copied());
        let may_give_up = code.any(has_eval_and_switch);
        drop(code);
        may_give_up && self.course.departs("rhai.optimizer.same-result")
    }

    /// Whether Grain has compiled a function.
    pub fn is_compiled(&mut self, function: &'a Function<'a>) -> bool {
        if function.unit != 0 || !self.targets_grain() {
            return false;
        }
        let mut known = self.quirks.compilation.functions.iter();
        if let Some((_, is_compiled)) = known.find(|(it, _)| std::ptr::eq(*it, function)) {
            return *is_compiled;
        }
        let is_compiled = self.compiles(&[function.body]);
        (self.quirks.compilation.functions).push((function, is_compiled));
        is_compiled
    }

    fn compiles(&mut self, body: &[Expr<'a>]) -> bool {
        !body.iter().any(|it| it.holds(is_eval)) || self.may_be_dead()
    }

    /// Whether Grain keeps the script's tree, as it does once the walker has any part of it to run.
    /// The walker then also runs the closures that it, or a built-in function, calls.
    pub fn keeps_tree(&mut self) -> bool {
        if let Some(known) = self.quirks.compilation.keeps_tree {
            return known;
        }
        let functions = self.names.functions().filter(|it| it.unit == 0);
        let mut code =
            (functions.map(|it| it.body)).chain(self.quirks.compilation.statements.iter().copied());
        let needs_tree = code.any(needs_walker);
        drop(code);
        let keeps_tree = match needs_tree {
            true => !self.may_be_dead(),
            // The optimizer may have worked out a value of the host's type, which Grain cannot store.
            false => {
                self.host.host_type
                    && self.course.has_quirk("opt=full")
                    && self.course.departs("rhai.optimizer.same-result")
            }
        };
        self.quirks.compilation.keeps_tree = Some(keeps_tree);
        keeps_tree
    }

    /// Whether what Grain cannot compile has been removed as dead code. The optimizer does that, and
    /// so does Grain itself behind a guard that is `false`.
    fn may_be_dead(&mut self) -> bool {
        self.course.departs("rhai.optimizer.eliminated")
    }

    /// Whether compiled code hands this node to the walker.
    #[inline]
    pub fn leaves_to_walker(&self, node: Expr<'a>) -> bool {
        self.on_grain() && is_uncompiled(node)
    }

    #[cold]
    pub fn evaluate_on_walker(&mut self, node: Expr<'a>) -> Flow<'a> {
        self.quirks.calls.context.on_grain = false;
        let flow = self.evaluate_nested(node);
        self.quirks.calls.context.on_grain = true;
        flow.or_else(|interrupt| self.strand_jump(interrupt))
    }
}

/// Custom syntax counts as one if it changes the scope, or a statement can leave it.
pub(super) fn is_eval(node: Expr<'_>) -> bool {
    node.calls_eval()
        || matches!(node.kind, Kind::Custom(form, part)
            if matches!(form, Custom::Declare(_)) || departs_from(part))
}

/// Whether code holds a `throw`, a `return`, or a jump out of a loop around it. Grain does not look in
/// the value of a `break`.
fn departs_from(code: Expr<'_>) -> bool {
    let mut pending = vec![(code, false)];
    while let Some((node, is_in_loop)) = pending.pop() {
        let is_loop = match node.kind {
            Kind::Throw(_) | Kind::Jump(JumpKind::Return, _) => return true,
            Kind::Jump(..) if !is_in_loop => return true,
            Kind::Jump(JumpKind::Break, _) => continue,
            kind => matches!(kind, Kind::While(..) | Kind::Do { .. } | Kind::For(_)),
        };
        pending.extend(
            node.parts()
                .into_iter()
                .map(|it| (it, is_in_loop || is_loop)),
        );
    }
    false
}

fn has_eval_and_switch(body: Expr<'_>) -> bool {
    (body.holds(is_eval) && body.holds(|node| matches!(node.kind, Kind::Switch(..))))
        || body.holds(|node| matches!(node.kind, Kind::Closure(it) if has_eval_and_switch(it.body)))
}

fn needs_walker(code: Expr<'_>) -> bool {
    code.holds_in_closures_too(&|node| is_eval(node) || is_uncompiled(node))
}

/// An assignment to a module's variable, or one of three keywords with too few or many arguments.
fn is_uncompiled(node: Expr<'_>) -> bool {
    let form = |call: &Call<'_>| match call.style {
        Style::Form(form) => Some((form, call.arguments.len())),
        _ => None,
    };
    match node.kind {
        Kind::Assign(_, target, _) => match target.kind {
            Kind::Chain(root, _) => matches!(root.kind, Kind::Qualified(..)),
            other => matches!(other, Kind::Qualified(..)),
        },
        Kind::Call(call) => matches!(
            form(call),
            Some((Form::Fn | Form::IsShared, 0 | 2..) | (Form::Curry, 0 | 1))
        ),
        Kind::Chain(_, steps) => steps.iter().any(|step| {
            matches!(step.kind, StepKind::Method(call)
                if matches!(form(call), Some((Form::IsShared, 1..))))
        }),
        _ => false,
    }
}
