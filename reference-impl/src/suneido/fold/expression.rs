//! Folds expressions.

use super::shortcut::{deciding, shortcut};
use super::{Certainty, Folded, Folder, Halt, early};
use crate::suneido::ast::{
    Arguments, Binary, Expression, ExpressionKind, Unary, Variable, is_dynamic,
};
use crate::suneido::value::Value;

impl Folder<'_> {
    pub(super) fn each<'e>(
        &mut self,
        all: impl IntoIterator<Item = &'e mut Expression>,
    ) -> Folded<()> {
        (all.into_iter()).try_for_each(|expression| self.expression(expression).map(drop))
    }

    pub(super) fn expression(&mut self, expression: &mut Expression) -> Folded {
        let mentions = self.mentions.len();
        if expression.folded.is_none() {
            match crate::stack::with_room(|| self.kind(&mut expression.kind)) {
                // It is unsupported only if it is evaluated, unless the steps have run out.
                Err(Halt::Unsupported(_)) => {
                    self.heap.spend(1)?;
                    self.certainty = Certainty::Unsure;
                }
                folded => expression.folded = folded?,
            }
        }
        if expression.folded.is_none() {
            expression.folded = shortcut(&expression.kind);
            expression.shortcuts = expression.folded.is_some();
            if expression.shortcuts {
                self.mentions.truncate(mentions);
            }
        }
        Ok(expression.folded.clone())
    }

    fn kind(&mut self, kind: &mut ExpressionKind) -> Folded {
        Ok(match kind {
            ExpressionKind::Constant(value) => Some(value.clone()),
            ExpressionKind::Variable(variable) => self.read(*variable)?,
            ExpressionKind::Global(..) | ExpressionKind::This => None,
            ExpressionKind::New(class, arguments) => {
                self.expression(class)?;
                self.arguments(arguments).map(|()| None)?
            }
            ExpressionKind::Super { arguments, .. } => self.arguments(arguments).map(|()| None)?,
            ExpressionKind::Unsupported(unsupported) => {
                self.rule_out(unsupported.targets.iter().copied());
                self.each(&mut unsupported.parts)?;
                return Err(Halt::Unsupported(unsupported.what.to_string()));
            }
            ExpressionKind::Block(code) => self.code(*code - self.first).map(|()| None)?,
            ExpressionKind::Parentheses(inner) => self.expression(inner)?,
            ExpressionKind::Unary(operator, operand) => {
                let value = self.expression(operand)?;
                if *operator != Unary::Not {
                    check_math(operand)?;
                }
                (value.map(|value| self.heap.unary(*operator, &value))).transpose()?
            }
            ExpressionKind::Chain(first, links) => self.chain(first, links)?,
            ExpressionKind::In(subject, candidates) => self.membership(subject, candidates)?,
            ExpressionKind::Choice(operands) => self.choice(operands)?,
            ExpressionKind::Assign(place, None, value) => self.assignment(place, value)?,
            ExpressionKind::Assign(place, Some(operator), value) => {
                self.update(place)?;
                self.expression(value)?;
                if operator.is_arithmetic() {
                    check_math(value)?;
                }
                None
            }
            ExpressionKind::Step { place, .. } => self.update(place).map(|()| None)?,
            ExpressionKind::Member(operands) => self.each(&mut **operands).map(|()| None)?,
            ExpressionKind::Range(operands, _) => self.each(&mut **operands).map(|()| None)?,
            ExpressionKind::Call(callee, arguments) => {
                self.expression(callee)?;
                self.arguments(arguments)?;
                match (&callee.kind, &arguments.list[..], arguments.spread) {
                    (ExpressionKind::Global(name, _), [(None, argument)], None) => argument
                        .folded
                        .as_ref()
                        .and_then(|value| type_test(name, value)),
                    _ => None,
                }
            }
        })
    }

    fn arguments(&mut self, arguments: &mut Arguments) -> Folded<()> {
        self.each(arguments.list.iter_mut().map(|(_, argument)| argument))
    }

    fn read(&mut self, variable: Variable) -> Folded {
        let name = self.name(variable);
        match self.constants.as_ref().and_then(|all| all.get(&name)) {
            Some(None) => early(format!("possibly uninitialized variable: {name}")),
            Some(Some(value)) => {
                self.codes[self.current].constants.insert(variable);
                Ok(Some(value.clone()))
            }
            None => Ok(None),
        }
    }

    fn update(&mut self, place: &mut Expression) -> Folded<()> {
        match place.kind {
            ExpressionKind::Variable(variable) => self.rule_out([variable]),
            _ => self.each([place])?,
        }
        Ok(())
    }

    fn assignment(&mut self, place: &mut Expression, value: &mut Expression) -> Folded {
        let (ExpressionKind::Variable(variable), None) =
            (&place.kind, self.codes[self.current].outer)
        else {
            return self
                .update(place)
                .and_then(|()| self.each([value]))
                .map(|()| None);
        };
        let name = self.name(*variable);
        let value = self.expression(value)?;
        if is_dynamic(&name) {
            return Ok(None);
        }
        let Some(constants) = &mut self.constants else {
            let entry = self.assigned.entry(name).and_modify(|once| *once = None);
            entry.or_insert(Some(value.is_some()));
            return Ok(None);
        };
        if constants.remove(&name).is_none() || value.is_none() {
            return Ok(None);
        }
        constants.insert(name.clone(), value.clone());
        self.settled.push(name);
        self.codes[self.current].constants.insert(*variable);
        Ok(value)
    }

    fn choice(&mut self, [condition, then, otherwise]: &mut [Expression; 3]) -> Folded {
        // A branch that literals alone rule out is gone before variables are put in.
        match condition.folded {
            Some(Value::Boolean(true)) => return self.expression(then),
            Some(Value::Boolean(false)) => return self.expression(otherwise),
            _ => {}
        }
        let condition = self.expression(condition)?;
        let then = self.branch_if(true, condition.as_ref(), |it| it.expression(then))?;
        let otherwise = self.branch_if(false, condition.as_ref(), |it| it.expression(otherwise))?;
        match condition {
            None => Ok(None),
            Some(Value::Boolean(holds)) => Ok(if holds { then } else { otherwise }),
            Some(_) => early("?: requires boolean"),
        }
    }

    fn membership(&mut self, subject: &mut Expression, candidates: &mut [Expression]) -> Folded {
        let subject = self.expression(subject)?;
        self.each(&mut *candidates)?;
        let Some(subject) = subject else {
            return Ok(None);
        };
        for candidate in candidates {
            match &candidate.folded {
                None => return Ok(None),
                Some(value) if self.heap.equal(&subject, value)? => {
                    return Ok(Some(Value::Boolean(true)));
                }
                Some(_) => {}
            }
        }
        Ok(Some(Value::Boolean(false)))
    }

    fn chain(&mut self, first: &mut Expression, links: &mut [(Binary, Expression)]) -> Folded {
        let family = links[0].0;
        self.expression(first)?;
        let rest = links.iter_mut().map(|(_, operand)| operand);
        match family {
            Binary::And | Binary::Or => self.branch(|folder| folder.each(rest))?,
            _ => self.each(rest)?,
        }
        let operands = || std::iter::once(&*first).chain(links.iter().map(|(_, operand)| operand));
        if family.is_arithmetic() {
            let inverted = links
                .iter()
                .filter(|link| matches!(link.0, Binary::Subtract | Binary::Divide));
            (inverted.map(|(_, operand)| operand).chain(operands())).try_for_each(check_math)?;
        }
        let pattern = links[0].1.folded.as_ref().and_then(Value::text);
        if let (Binary::Matches | Binary::Mismatches, Some(pattern)) = (family, pattern) {
            self.heap.regex(pattern, "")?;
        }
        if family == Binary::Concatenate {
            let values = || operands().map(|operand| operand.folded.as_ref());
            for (left, right) in values().zip(values().skip(1)).filter_map(|(l, r)| l.zip(r)) {
                left.to_piece().and(right.to_piece())?;
            }
        }
        if deciding(first, links).is_some() || operands().any(|it| it.folded.is_none()) {
            return Ok(None);
        }
        let mut result = first.folded.clone();
        for (operator, operand) in links.iter() {
            let pair = result.as_ref().zip(operand.folded.as_ref());
            result =
                (pair.map(|(left, right)| self.heap.binary(*operator, left, right))).transpose()?;
        }
        Ok(result)
    }
}

fn check_math(operand: &Expression) -> Folded<()> {
    match operand.folded.as_ref().filter(|value| !value.is_number()) {
        Some(value) => early(format!("cannot do math on {} literal", value.type_name())),
        None => Ok(()),
    }
}

fn type_test(name: &str, value: &Value) -> Option<Value> {
    match name {
        "Number?" => Some(Value::Boolean(value.is_number())),
        "String?" => Some(Value::Boolean(value.text().is_some())),
        _ => None,
    }
}
