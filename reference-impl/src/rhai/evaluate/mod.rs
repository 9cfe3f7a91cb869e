//! Runs the syntax tree.

pub mod argument;
pub mod assign;
pub mod call;
pub mod chain;
pub mod control;
pub mod custom;
pub mod exception;
pub mod expression;
pub mod form;
pub mod index;
pub mod json;
pub mod limits;
pub mod module;
pub mod operator;
pub mod optimizer;
pub mod race;
pub mod trace;
pub mod variable;

use bumpalo::Bump;
use throwcheck_spec::boundary::ErrorKind;
use throwcheck_spec::{Ending, ErrorReport, Facet, Host, Outcome, Request};

pub use call::{Arguments, Receiver};
pub use exception::Passage;
pub use index::{bit_mask, position_in};
pub use variable::Cell;

use super::ast::{CLOSURE_NAME, Expr, JumpKind, Kind, Program, UnitId};
use super::edition::{Edition, Rules};
use super::error::{At, Error, Fault, Flow, Interrupt, Stop};
use super::host;
use super::message::Cause;
use super::meter::{MAX_STEPS, Meter, Metered, Unsupported};
use super::name::{Name, Names};
use super::parse::{self, Origin, Refusal, Setting};
use super::print::{Printer, Style};
use super::quirks;
use super::value::Value;
use crate::position::Position;
use crate::{Course, stack};
use limits::Limits;
use module::{Importer, Unit};
use variable::{Frame, Local};

/// The memory that the syntax tree takes for a byte of text, at the most.
const TREE_BYTES_PER_BYTE: usize = 64;

pub struct Machine<'a> {
    pub edition: Edition,
    pub rules: Rules,
    pub host: &'a Host,
    pub names: Names<'a>,
    pub meter: Meter,
    pub course: &'a mut Course,
    pub limits: Limits,
    pub quirks: quirks::State<'a>,
    pub hosted: host::State<'a>,

    /// The variables of all the calls in progress.
    pub locals: Vec<Local<'a>>,
    pub cells: Vec<Cell<'a>>,
    /// How many of the cells are locked.
    pub locks: usize,
    pub frame: Frame<'a>,
    /// The value of the jump that is under way.
    pub jump_value: Value<'a>,

    pub units: Vec<Unit<'a>>,
    /// The units whose functions can be called, the innermost last. The script's always can.
    pub libraries: Vec<UnitId>,
    /// The unit whose functions come last: the script, except while a module of 2020 loads.
    pub outermost: UnitId,
    pub imports: Vec<(Name<'a>, UnitId)>,
    pub importer: Importer,

    /// Which of the optimizer's choices this run has taken at each node (section 12).
    pub choices: Vec<optimizer::Choice<'a>>,
    /// The kinds of text whose syntax errors this run has made catchable (9.15).
    pub catchable_texts: Vec<Origin>,
    /// The constants that functions have changed in 2020, with the values that they had (18.7).
    pub changed_constants: Vec<(Name<'a>, Value<'a>)>,
    /// Room to put a text together.
    pub buffer: String,
    pub output: Vec<String>,
    /// `None` once it cannot be reported.
    pub caught: Option<Vec<throwcheck_spec::Value>>,
}

impl<'a> Machine<'a> {
    pub fn new(request: &'a Request, arena: &'a Bump, course: &'a mut Course) -> Self {
        let (host, edition) = (&request.host, Edition::of(request.profile));
        Self {
            edition,
            rules: *edition.rules(),
            quirks: quirks::State::default(),
            host,
            hosted: host::State::default(),
            names: Names::new(arena),
            meter: Meter::new(course.budget(MAX_STEPS)),
            course,
            limits: Limits::new(host),
            locals: Vec::with_capacity(16),
            cells: Vec::new(),
            locks: 0,
            frame: Frame::default(),
            jump_value: Value::Unit,
            units: vec![Unit::new(host.source_name.as_deref().unwrap_or(""))],
            libraries: Vec::new(),
            outermost: 0,
            imports: Vec::new(),
            importer: Importer::default(),
            choices: Vec::new(),
            catchable_texts: Vec::new(),
            changed_constants: Vec::new(),
            buffer: String::with_capacity(256),
            output: Vec::new(),
            caught: Some(Vec::new()),
        }
    }

    /// 1.1
    pub fn run(mut self, source: &'a str) -> Outcome {
        if let Err(Unsupported(what)) = self.edition.check_host(self.host) {
            return Outcome::because(Ending::Unsupported, what);
        }
        if self.rules.has_early_limits {
            self.adopt_limits_of_2020();
        }
        self.adopt_earlier_defects();
        let outcome = match self.compile(source, 0, Origin::File) {
            Ok(program) => self.make_calls(&program),
            Err(refusal) => self.refuse(*refusal),
        };
        outcome.unwrap_or_else(|Unsupported(what)| Outcome::because(Ending::Unsupported, what))
    }

    pub fn compile(
        &mut self,
        source: &'a str,
        unit: UnitId,
        origin: Origin,
    ) -> Result<Program<'a>, Box<Refusal>> {
        let setting = Setting {
            edition: self.edition,
            host: self.host,
            unit,
            origin,
        };
        (self.meter.allocate(source.len() * TREE_BYTES_PER_BYTE))
            .map_err(|what| Box::new(Refusal::Unsupported(what)))?;
        let program = parse::parse(source, &mut self.names, self.course, setting)?;
        match program.full_array {
            // 9.16
            Some((end, limit)) if !self.course.departs(limits::COUNTING) => {
                let description = parse::exceeds(parse::ARRAY_SIZE, limit);
                Err(Box::new(Refusal::Syntax(description, Some(end))))
            }
            _ => Ok(program),
        }
    }

    /// Runs the code of the current unit that stands outside functions.
    pub fn top_level(&mut self, program: &Program<'a>) -> Flow<'a> {
        self.units[self.frame.unit].has_functions = program.has_functions;
        let flow = self.statements(program.statements);
        self.keep_returned_variables();
        if !matches!(flow, Ok(_) | Err(Interrupt::Jump(JumpKind::Return))) {
            self.drop_declared_variables();
        }
        match flow {
            Err(Interrupt::Jump(_)) => Ok(std::mem::take(&mut self.jump_value)),
            flow => flow,
        }
    }

    pub fn refuse(&mut self, refusal: Refusal) -> Metered<Outcome> {
        let (description, position) = match refusal {
            Refusal::Syntax(description, position) => (description, position),
            Refusal::Unsupported(what) => return Err(what),
        };
        self.note("rhai.fatal.syntax", Facet::Flow);
        self.note("rhai.error.syntax-message", Facet::Position);
        self.note("rhai.error.syntax-message", Facet::Message);
        let mut outcome = Outcome::new(Ending::Rejected);
        outcome.errors = vec![self.report(&Error::new(Stop::Syntax(description), position))?];
        Ok(outcome)
    }

    /// Adds the end of one of the host's calls to an outcome.
    pub fn conclude(&mut self, flow: Flow<'a>, outcome: &mut Outcome) -> Metered {
        (outcome.ending, outcome.value) = match self.observe_ending(flow) {
            Ok(value) => (Ending::Finished, Some(value.export(&mut self.meter, 0)?)),
            Err(Interrupt::Catchable(error)) => {
                let mut report = self.report(&error)?;
                if let (Fault::Thrown(value), []) = (&error.cause, &error.layers[..]) {
                    report.value = Some(value.export(&mut self.meter, 0)?);
                }
                outcome.errors.push(report);
                (Ending::Uncaught, None)
            }
            Err(Interrupt::Fatal(error)) => {
                let mut report = self.report(&error)?;
                // 19.14
                let token = self.host.termination_token.clone();
                report.value = match (&error.cause, &error.layers[..]) {
                    (Stop::Terminated, []) => token,
                    (Stop::OfHost(ErrorKind::Terminated), []) => {
                        token.map(|_| throwcheck_spec::Value::String("host".to_owned()))
                    }
                    _ => None,
                };
                outcome.errors.push(report);
                (Ending::Fatal, None)
            }
            Err(Interrupt::Unsupported(what)) => return Err(*what),
            Err(Interrupt::Jump(_)) => return Err(Unsupported("a jump out of the script")),
        };
        Ok(())
    }

    /// Adds a print, or a line of the host, to the output.
    pub fn write_line(&mut self, text: String) -> Metered {
        self.check_alive()?;
        self.meter.allocate(2 * size_of::<String>())?;
        self.course.prints(&text);
        self.output.push(text);
        Ok(())
    }

    pub fn report(&mut self, error: &Error<'a, impl Cause<'a>>) -> Metered<ErrorReport> {
        error.describe(&mut self.printer())?;
        let mut report = ErrorReport::new(error.kind(), self.buffer.as_str());
        if let Some(Position { line, column }) = error.outermost_position() {
            (report.line, report.position) = (Some(line), Some(column));
        }
        Ok(report)
    }

    /// Notes that a clause has decided something.
    #[inline]
    pub fn note(&mut self, clause: &'static str, facet: Facet) {
        let clause = self.edition.clause(clause);
        self.course.apply(clause, facet, self.output.len());
    }

    pub fn leave_open(&mut self, clause: &'static str) {
        self.course.leave_open(clause);
    }

    /// Notes that the letters of a value matter, which in a closure's name are open (6.9).
    #[inline]
    pub fn rely_on_letters(&mut self, value: &Value<'a>) {
        if matches!(value, Value::Str(text) if text.contains(CLOSURE_NAME)) {
            self.leave_open("rhai.error.closure-name");
        }
    }

    pub fn printed(&self) -> usize {
        self.output.len()
    }

    /// A printer that starts the buffer anew.
    pub fn printer(&mut self) -> Printer<'_, 'a> {
        self.buffer.clear();
        Printer {
            edition: self.edition,
            text: &mut self.buffer,
            meter: &mut self.meter,
            cells: &self.cells,
            feature: None,
        }
    }

    /// For a step that takes an engine for ever. A caller with a budget does not want to wait for that.
    pub fn may_never_end(&self) -> Metered {
        match self.course.has_budget() {
            true => Err(Unsupported("a step that may never end")),
            false => Ok(()),
        }
    }

    /// A value as text.
    pub fn show(&mut self, value: &Value<'a>, style: Style) -> Metered<&str> {
        self.trip_on_text(value)?;
        let mut printer = self.printer();
        printer.value(value, style, 0)?;
        if let Some(feature) = printer.feature {
            self.uses(feature);
        }
        Ok(&self.buffer)
    }

    /// The name of the script or module whose code is running, or nothing.
    pub fn source_name(&self) -> &'a str {
        let own = self.units[self.frame.unit].source_name;
        self.quirks.calls.context.source.unwrap_or(own)
    }

    /// Evaluates a node. The commonest ones need no call.
    #[inline(always)]
    pub fn evaluate(&mut self, node: Expr<'a>) -> Flow<'a> {
        self.meter.steps += 1;
        match node.kind {
            Kind::Int(int) => Ok(Value::Int(int)),
            _ if self.quirks.editions.is_on => self.evaluate_with_earlier_defects(node),
            _ if self.course.minds_quirks()
                && let Some(wrong) = self.misfolded(node) =>
            {
                wrong
            }
            _ if self.limits.size_of_results.is_some() => self.evaluate_and_check_size(node),
            Kind::Variable(variable) => self.read(variable, node.position),
            _ => self.evaluate_nested(node),
        }
    }

    /// Evaluates the body of a construct, which as a rule is a block and then needs no dispatch.
    #[inline(always)]
    pub fn evaluate_body(&mut self, body: Expr<'a>) -> Flow<'a> {
        match body.kind {
            Kind::Block(statements)
                if self.limits.size_of_results.is_none() && !self.quirks.editions.is_on =>
            {
                self.meter.steps += 1;
                self.block(statements)
                    .map_err(|interrupt| self.leave_block(interrupt, body))
            }
            _ => self.evaluate_or_unit(Some(body)),
        }
    }

    #[inline(never)]
    pub fn evaluate_nested(&mut self, node: Expr<'a>) -> Flow<'a> {
        self.nested(|machine| machine.evaluate_kind(node))
    }

    /// Goes one level deeper into a recursion, with enough stack for it.
    #[inline(always)]
    pub fn nested<T>(&mut self, work: impl FnOnce(&mut Self) -> Flow<'a, T>) -> Flow<'a, T> {
        self.meter.depth += 1;
        let needs_stack = stack::is_checkpoint(self.meter.depth) && self.meter.needs_stack()?;
        let flow = match needs_stack {
            true => stack::on_new_segment(|| work(self)),
            false => work(self),
        };
        self.meter.depth -= 1;
        flow
    }

    #[inline(always)]
    pub fn evaluate_kind(&mut self, node: Expr<'a>) -> Flow<'a> {
        let position = node.position;
        match node.kind {
            Kind::Unit => Ok(Value::Unit),
            Kind::Bool(bool) => Ok(bool.into()),
            Kind::Int(int) => Ok(int.into()),
            Kind::Float(float) => Ok(float.into()),
            Kind::Char(character) => Ok(character.into()),
            Kind::Str(text) => Ok(self.meter.made(text)?),
            Kind::Interpolation(parts) => self.interpolation(parts),
            Kind::Array(elements) => self.array(elements),
            Kind::Map(entries) => self.map(entries),
            Kind::Closure(function) => self.closure(function),

            Kind::Variable(variable) => self.read(variable, position),
            Kind::This => self.this(position).map(|this| this.value.clone()),
            Kind::Qualified(path, name) => self.module_variable(path, name, position),
            Kind::Custom(form, operand) => self.custom(form, operand),
            Kind::CustomSyntax(word) => {
                self.stop(Stop::CustomSyntax(word.text), At::Token(position))
            }

            Kind::Call(_) | Kind::Chain(..) | Kind::Assign(..) if self.leaves_to_walker(node) => {
                self.evaluate_on_walker(node)
            }
            Kind::Unary(operator, operand) => self.unary(operator, operand, position),
            Kind::Binary(operator, left, right) => self.binary(operator, left, right, position),
            Kind::Logic(logic, left, right) => self.logic(node, logic, left, right),
            Kind::Call(call) => self.call(call, position),
            Kind::Chain(root, steps) => self.chain(root, steps, position),

            Kind::Block(statements) => self
                .block(statements)
                .map_err(|interrupt| self.leave_block(interrupt, node)),
            Kind::If(condition, then, otherwise) => self
                .if_else(condition, then, otherwise)
                .map_err(|interrupt| self.leave_block(interrupt, node)),
            Kind::Switch(subject, arms) => self.switch(subject, arms),
            Kind::While(condition, body) => self.while_loop(condition, body),
            Kind::Do {
                body,
                condition,
                until,
            } => self.do_loop(body, condition, until),
            Kind::For(for_loop) => self
                .for_loop(for_loop)
                .or_else(|interrupt| self.failed_loop(node, interrupt)),

            Kind::Try(statement) => self
                .try_catch(statement)
                .map_err(|interrupt| self.leave_block(interrupt, node)),
            Kind::Throw(value) => self.throw(value, position),
            Kind::Jump(jump, value) => {
                let value = self.evaluate_or_unit(value)?;
                self.note_jump(jump, position);
                self.jump(jump, value)
            }

            Kind::Let(declaration) => self.declaration(declaration, position),
            Kind::Assign(operator, target, value) => self.assign(operator, target, value, position),
            Kind::Import(path, alias) => self.import(path, alias, position),
            Kind::Export(variable, alias) => self.export(variable, alias),
        }
    }

    pub fn evaluate_or_unit(&mut self, node: Option<Expr<'a>>) -> Flow<'a> {
        node.map_or(Ok(Value::Unit), |node| self.evaluate(node))
    }

    pub fn jump(&mut self, jump: JumpKind, value: Value<'a>) -> Flow<'a> {
        self.jump_value = value;
        Err(Interrupt::Jump(jump))
    }
}
