//! Finds the declaration of each variable while the text is parsed, so that a run needs no search.

use super::ast::Variable;
use super::name::Name;
use crate::position::Position;

#[derive(Clone, Copy)]
pub(super) enum Mutability<'a> {
    Variable,
    /// With the expression that gives its value.
    Constant(Option<super::ast::Expr<'a>>),
}

struct Declaration<'a> {
    name: Name<'a>,
    mutability: Mutability<'a>,
    /// The declaration of the same name that this one hides.
    hidden: Option<u32>,
}

/// The function, closure or top-level code that is being parsed.
#[derive(Default)]
pub(super) struct Body<'a> {
    first_declaration: usize,
    /// What a closure has captured so far. `None` in other code.
    captures: Option<Vec<(Name<'a>, Position)>>,
}

#[derive(Default)]
pub(super) struct Scopes<'a> {
    declarations: Vec<Declaration<'a>>,
    body: Body<'a>,
    block_start: usize,
    /// The declarations before this one may be hidden by a variable of custom syntax (21.7).
    first_certain: usize,
    /// The names of the modules that are imported at this point.
    pub imports: Vec<Name<'a>>,
}

/// How things stood outside a block.
pub(super) struct Outside {
    block_start: usize,
    first_certain: usize,
    imports: usize,
}

impl<'a> Scopes<'a> {
    /// Returns what `leave_block` needs.
    pub fn enter_block(&mut self) -> Outside {
        Outside {
            block_start: std::mem::replace(&mut self.block_start, self.declarations.len()),
            first_certain: self.first_certain,
            imports: self.imports.len(),
        }
    }

    pub fn leave_block(&mut self, outside: Outside) {
        self.forget_from(self.block_start);
        (self.block_start, self.first_certain) = (outside.block_start, outside.first_certain);
        self.imports.truncate(outside.imports);
    }

    /// Returns what `leave_function` needs.
    pub fn enter_function(&mut self, is_closure: bool) -> Body<'a> {
        let body = Body {
            first_declaration: self.declarations.len(),
            captures: is_closure.then(Vec::new),
        };
        std::mem::replace(&mut self.body, body)
    }

    /// Returns the names that a closure has captured, with the positions of their first use.
    pub fn leave_function(&mut self, outer: Body<'a>) -> Vec<(Name<'a>, Position)> {
        let body = std::mem::replace(&mut self.body, outer);
        self.forget_from(body.first_declaration);
        body.captures.unwrap_or_default()
    }

    fn forget_from(&mut self, first: usize) {
        for declaration in self.declarations.drain(first..).rev() {
            declaration.name.declaration.set(declaration.hidden);
        }
    }

    pub fn declare(&mut self, name: Name<'a>, mutability: Mutability<'a>) {
        let index = self.declarations.len() as u32;
        self.declarations.push(Declaration {
            name,
            mutability,
            hidden: name.declaration.replace(Some(index)),
        });
    }

    fn declared_from(&self, first: usize, name: Name<'a>) -> Option<usize> {
        let index = name.declaration.get()? as usize;
        (index >= first).then_some(index)
    }

    pub fn is_declared_in_block(&self, name: Name<'a>) -> bool {
        self.declared_from(self.block_start, name).is_some()
    }

    pub fn is_declared_in_function(&self, name: Name<'a>) -> bool {
        self.declared_from(self.body.first_declaration, name)
            .is_some()
    }

    pub fn is_in_closure(&self) -> bool {
        self.body.captures.is_some()
    }

    pub fn is_imported(&self, module: Name<'a>) -> bool {
        self.imports.contains(&module)
    }

    /// Notes that any name may mean a new variable from here to the end of the block.
    pub fn doubt_declarations(&mut self) {
        self.first_certain = self.declarations.len();
    }

    pub fn is_doubted(&self, name: Name<'a>) -> bool {
        self.declared_from(self.first_certain, name).is_none()
    }

    /// How the innermost declaration of a name was made, in this function or around it.
    pub fn mutability(&self, name: Name<'a>) -> Mutability<'a> {
        self.declared_from(self.first_certain, name)
            .map_or(Mutability::Variable, |index| {
                self.declarations[index].mutability
            })
    }

    pub fn capture_count(&self) -> usize {
        self.body.captures.as_ref().map_or(0, Vec::len)
    }

    /// A closure captures every name that it does not declare itself (13.8).
    pub fn resolve(&mut self, name: Name<'a>, position: Position) -> Variable<'a> {
        let first = self.body.first_declaration;
        let slot = match (self.declared_from(first, name), &mut self.body.captures) {
            (Some(index), _) => Some((index - first) as i32),
            (None, Some(captures)) => {
                let known = captures.iter().position(|(other, _)| *other == name);
                let index = known.unwrap_or_else(|| {
                    captures.push((name, position));
                    captures.len() - 1
                });
                Some(-1 - index as i32)
            }
            (None, None) => None,
        };
        Variable { name, slot }
    }
}

impl Drop for Scopes<'_> {
    /// The names outlive this text, and the next text starts with none declared.
    fn drop(&mut self) {
        self.forget_from(0);
    }
}
