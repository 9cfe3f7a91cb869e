//! Searches of the syntax tree.

use crate::rhai::ast::{Expr, Form, Kind, Node, StepKind, Style};

impl<'a> Node<'a> {
    /// The nodes directly inside it, in the order of the text. A closure's body is not among them.
    pub fn parts(&self) -> Vec<Expr<'a>> {
        match self.kind {
            Kind::Unit | Kind::Bool(_) | Kind::Int(_) | Kind::Float(_) => Vec::new(),
            Kind::Char(_) | Kind::Str(_) | Kind::Closure(_) => Vec::new(),
            Kind::Variable(_) | Kind::This | Kind::Qualified(..) => Vec::new(),
            Kind::CustomSyntax(_) => Vec::new(),
            Kind::Interpolation(parts) | Kind::Array(parts) | Kind::Block(parts) => parts.to_vec(),
            Kind::Map(entries) => entries.iter().map(|(_, value)| *value).collect(),
            Kind::Custom(_, part) => vec![part],
            Kind::Unary(_, part) | Kind::Import(part, _) | Kind::Export(part, _) => vec![part],
            Kind::Binary(_, left, right)
            | Kind::Logic(_, left, right)
            | Kind::Assign(_, left, right) => vec![left, right],
            Kind::Call(call) => call.arguments.to_vec(),
            Kind::Chain(root, steps) => {
                let operands = steps.iter().flat_map(|step| match &step.kind {
                    StepKind::Index(index) => std::slice::from_ref(index),
                    StepKind::Property(_) => &[],
                    StepKind::Method(call) => call.arguments,
                });
                [root].into_iter().chain(operands.copied()).collect()
            }
            Kind::If(condition, then, otherwise) => {
                [condition, then].into_iter().chain(otherwise).collect()
            }
            Kind::Switch(subject, arms) => {
                let arms = (arms.iter()).flat_map(|arm| arm.guard.into_iter().chain([arm.body]));
                [subject].into_iter().chain(arms).collect()
            }
            Kind::While(condition, body) => condition.into_iter().chain([body]).collect(),
            Kind::Do {
                body, condition, ..
            } => vec![body, condition],
            Kind::For(for_loop) => vec![for_loop.sequence, for_loop.body],
            Kind::Try(statement) => vec![statement.body, statement.handler],
            Kind::Throw(value) | Kind::Jump(_, value) => Vec::from_iter(value),
            Kind::Let(declaration) => Vec::from_iter(declaration.value),
        }
    }

    /// The first node in the text that fits, of this one and all inside it.
    pub fn first(&'a self, mut fits: impl FnMut(Expr<'a>) -> bool) -> Option<Expr<'a>> {
        let mut pending = vec![self];
        while let Some(node) = pending.pop() {
            if fits(node) {
                return Some(node);
            }
            pending.extend(node.parts().into_iter().rev());
        }
        None
    }

    /// The same as [`Self::holds`], with the bodies of its closures.
    pub fn holds_in_closures_too(&'a self, fits: &impl Fn(Expr<'a>) -> bool) -> bool {
        self.holds(|node| match node.kind {
            Kind::Closure(function) => function.body.holds_in_closures_too(fits),
            _ => fits(node),
        })
    }

    pub fn calls_eval(&self) -> bool {
        matches!(self.kind, Kind::Call(call) if matches!(call.style, Style::Form(Form::Eval)))
    }

    /// Whether it, or a node inside it, fits.
    pub fn holds(&'a self, fits: impl FnMut(Expr<'a>) -> bool) -> bool {
        self.first(fits).is_some()
    }
}
