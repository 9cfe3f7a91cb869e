//! Builds the syntax tree.

mod arguments;
mod class;
mod constant;
mod expression;
mod function;
mod statement;

use std::borrow::Cow;
use std::collections::HashMap;
use std::rc::Rc;

use super::ast::{Code, CodeId, Literal, Variable};
use super::error::{Fault, Refusal, Rejection};
use super::heap::Heap;
use super::lex::{Kind, Token};
use crate::choices::Choices;
use crate::cursor::Cursor;
use crate::outline::Outline;

/// How deep statements and expressions may nest.
const MAX_NESTING: usize = 400;

type Parsed<T> = Result<T, Refusal>;

/// What a text holds: one constant, which in a script is a function.
pub struct Unit {
    pub value: Literal,
    /// Its functions and blocks, each before those within it. They are to follow the heap's.
    pub codes: Vec<Code>,
    /// The indexes in `codes` of the functions, in the order in which they end.
    pub functions: Vec<usize>,
    /// Empty unless it was asked for.
    pub outline: Outline,
}

/// What surrounds the token in hand, within its function or block.
#[derive(Clone, Copy, Default)]
struct Context {
    in_loop: bool,
    in_try_body: bool,
    /// Whether the token is in the body of a `try` of some function around this one.
    in_outer_try_body: bool,
    /// In the head of a statement, a `{` starts the body and is no argument.
    in_head: bool,
    /// The index among the parser's of the class whose method the token is in.
    class: Option<usize>,
    /// Where in a `New` method the token is, if it is in no block there.
    in_new: Option<class::InNew>,
    /// The offset of the innermost statement.
    statement: usize,
}

struct Parser<'s, 'a, 'c> {
    cursor: Cursor<'s, Token<'s>>,
    heap: &'a mut Heap,
    choices: &'a mut Choices<'c>,
    codes: Vec<Code>,
    functions: Vec<usize>,
    /// The functions and blocks that are open, each with the index of every name so far.
    open: Vec<(usize, HashMap<Cow<'s, str>, Variable>)>,
    /// The global name that the text defines.
    definition: Option<Rc<str>>,
    classes: Vec<class::Heading>,
    /// The name that a class would get here: that of a definition, or of a variable being assigned.
    class_name: Option<Rc<str>>,
    context: Context,
    depth: usize,
    /// The depth of the deepest node in the construct that is being read.
    deepest: usize,
}

/// Reads a text, which has a name if it is a global definition.
pub fn parse(
    source: &str,
    name: Option<&str>,
    heap: &mut Heap,
    choices: &mut Choices<'_>,
    with_outline: bool,
) -> Parsed<Unit> {
    let mut parser = Parser {
        cursor: Cursor::new(source, with_outline),
        heap,
        choices,
        codes: Vec::new(),
        functions: Vec::new(),
        open: Vec::new(),
        definition: name.map(Rc::from),
        classes: Vec::new(),
        class_name: name.map(Rc::from),
        context: Context::default(),
        depth: 0,
        deepest: 0,
    };
    let value = parser.constant()?;
    if parser.cursor.peek().kind != Kind::End {
        return Err(parser.complain("did not parse all input"));
    }
    Ok(Unit {
        value,
        codes: parser.codes,
        functions: parser.functions,
        outline: parser.cursor.into_outline().unwrap_or_default(),
    })
}

fn unsupported<T>(what: impl Into<String>) -> Parsed<T> {
    Err(Refusal::Unsupported(what.into()))
}

impl From<Fault> for Refusal {
    fn from(fault: Fault) -> Self {
        match fault {
            Fault::Unsupported(what) => Self::Unsupported(what),
            Fault::Error(error) => {
                Rejection::bare("suneido.syntax.errors", error.to_string()).into()
            }
        }
    }
}

impl<'s> Parser<'s, '_, '_> {
    fn expect(&mut self, text: &str) -> Parsed<()> {
        if self.cursor.eat(text) {
            return Ok(());
        }
        let name = match text {
            "(" => "LParen",
            ")" => "RParen",
            "]" => "RBracket",
            "{" => "LCurly",
            "}" => "RCurly",
            ":" => "Colon",
            ";" => "Semicolon",
            "|" => "BitOr",
            ".." => "RangeTo",
            "in" => "In",
            _ => "While",
        };
        Err(self.complain(&format!("expecting {name}")))
    }

    fn word(&mut self) -> Parsed<&'s str> {
        match self.cursor.peek().kind {
            Kind::Word => Ok(self.cursor.advance().text),
            _ => Err(self.complain("expecting identifier")),
        }
    }

    /// A syntax error at the token in hand.
    fn complain(&self, complaint: &str) -> Refusal {
        self.breach("suneido.syntax.errors", complaint)
    }

    fn breach(&self, clause: &'static str, complaint: &str) -> Refusal {
        Rejection::syntax(clause, self.cursor.peek().start, complaint).into()
    }

    fn unexpected(&self, context: &str) -> Refusal {
        let what = match self.cursor.peek().kind {
            Kind::End => "Eof".to_owned(),
            Kind::Broken(complaint) => format!("'{complaint}'"),
            _ => format!("'{}'", self.cursor.peek().text),
        };
        self.complain(&format!("{context}unexpected {what}"))
    }

    /// Pushes all that the enclosing [`Self::nested`] has read one level down the tree.
    fn deepen(&mut self) -> Parsed<()> {
        self.deepest += 1;
        if self.deepest > MAX_NESTING {
            return unsupported(format!("nesting of more than {MAX_NESTING} levels"));
        }
        Ok(())
    }

    fn nested<T>(&mut self, parse: impl FnOnce(&mut Self) -> Parsed<T>) -> Parsed<T> {
        let beside = std::mem::replace(&mut self.deepest, self.depth);
        self.deepen()?;
        self.depth += 1;
        let parsed = crate::stack::with_room(|| parse(self));
        self.depth -= 1;
        self.deepest = self.deepest.max(beside);
        parsed
    }

    fn within<T>(&mut self, context: Context, parse: impl FnOnce(&mut Self) -> T) -> T {
        let outer = std::mem::replace(&mut self.context, context);
        let parsed = parse(self);
        self.context = outer;
        parsed
    }

    /// The offset behind the last token read.
    fn end(&self) -> usize {
        self.cursor.previous().map_or(0, |token| token.end())
    }

    /// The function or block that the token in hand belongs to.
    fn code(&mut self) -> &mut Code {
        let (index, _) = self.open[self.open.len() - 1];
        &mut self.codes[index]
    }

    /// Reads a function or a block with `parse`.
    fn new_code(
        &mut self,
        is_block: bool,
        parse: impl FnOnce(&mut Self) -> Parsed<()>,
    ) -> Parsed<CodeId> {
        let (index, first) = (self.codes.len(), self.heap.codes.len());
        let outer = self.open.last().filter(|_| is_block);
        self.codes.push(Code {
            outer: outer.map(|(outer, _)| first + outer),
            ..Code::default()
        });
        self.open.push((index, HashMap::new()));
        let Context {
            in_try_body,
            in_outer_try_body,
            class,
            ..
        } = self.context;
        let context = Context {
            in_try_body: in_try_body && is_block,
            in_outer_try_body: in_outer_try_body || (in_try_body && !is_block),
            class: class.filter(|_| is_block),
            ..Context::default()
        };
        self.within(context, parse)?;
        self.open.pop();
        self.functions.extend((!is_block).then_some(index));
        Ok(first + index)
    }

    /// Reads what gives its name to the classes in it, or keeps them from having one.
    fn naming<T>(&mut self, name: Option<Rc<str>>, parse: impl FnOnce(&mut Self) -> T) -> T {
        let outer = std::mem::replace(&mut self.class_name, name);
        let parsed = parse(self);
        self.class_name = outer;
        parsed
    }

    /// Notes a fault of the statement in hand that is reported once its function has been read.
    fn late_fault(&mut self, clause: &'static str, complaint: &str) -> Parsed<()> {
        let fault = Rejection::compile(clause, self.context.statement, complaint);
        let code = self.code();
        if code.outer.is_some() {
            return unsupported(format!("this fault in a block: {complaint}"));
        }
        code.late_fault.get_or_insert(fault);
        Ok(())
    }

    fn variable(&mut self, name: &'s str) -> Parsed<Variable> {
        let stem = name.strip_prefix('_').unwrap_or(name);
        if stem.starts_with(char::is_uppercase) || matches!(name, "this" | "class" | "new") {
            return unsupported(format!("`{name}` as a variable"));
        }
        Ok(self.slot(Cow::Borrowed(name)))
    }

    /// The place of a name in the function or block in hand.
    fn slot(&mut self, name: Cow<'s, str>) -> Variable {
        let last = self.open.len() - 1;
        let (index, known) = &mut self.open[last];
        let names = &mut self.codes[*index].names;
        *known.entry(name).or_insert_with_key(|name| {
            if name == "it" && names.first().is_some_and(|first| first.is_empty()) {
                names[0] = Rc::from(&**name);
                return 0;
            }
            names.push(Rc::from(&**name));
            names.len() - 1
        })
    }
}
