//! Finds by syntax the places of a source file that make or pass on an error.

use std::ops::Range;

use anyhow::Result;
use proc_macro2::{Delimiter, Group, Span, TokenStream, TokenTree};
use syn::parse::Parser;
use syn::punctuated::Punctuated;
use syn::spanned::Spanned;
use syn::visit::{self, Visit};
use syn::{Block, Expr, ExprCall, ExprMethodCall, Signature, Token};

/// The names under which the engine writes the types of its errors.
const RUNTIME_ERRORS: [&str; 2] = ["ERR", "EvalAltResult"];
const LEXER_ERRORS: [&str; 2] = ["LERR", "LexError"];

/// The variants that are jumps.
const JUMPS: [&str; 3] = ["LoopBreak", "Return", "Exit"];

/// The methods of `Option` and `Result` whose argument gives an error.
const CONVERSIONS: [&str; 3] = ["ok_or", "ok_or_else", "map_err"];

#[derive(Clone, Copy, PartialEq)]
pub enum Role {
    /// The expression is a new error.
    Makes,
    /// It is a result: the operand of a `?`, or an `Err` or a conversion that makes no error itself.
    Passes,
}

pub struct Place {
    pub role: Role,
    pub file: String,
    pub line: usize,
    pub column: usize,
    pub function: String,
    /// The bytes of the expression.
    pub bytes: Range<usize>,
}

pub fn find(file: &str, text: &str) -> Result<Vec<Place>> {
    let mut finder = Finder {
        file,
        text,
        function: String::new(),
        places: Vec::new(),
    };
    finder.visit_file(&syn::parse_str(text)?);
    finder.places.sort_by_key(|it| (it.line, it.column));
    Ok(finder.places)
}

struct Finder<'a> {
    file: &'a str,
    text: &'a str,
    function: String,
    places: Vec<Place>,
}

impl Finder<'_> {
    /// Adds the expression from `first` to `last`, which is known by the token `at`.
    fn add(&mut self, role: Role, first: Span, last: Span, at: Span) {
        let start = first.byte_range().start;
        let is_metavariable = self.text[..start].ends_with('$');
        self.places.push(Place {
            role,
            file: self.file.to_owned(),
            line: at.start().line,
            column: at.start().column + 1,
            function: self.function.clone(),
            bytes: start - usize::from(is_metavariable)..last.byte_range().end,
        });
    }

    /// Visits, and says whether no error is made there. One that is has its own place.
    fn only_passes(&mut self, visit: impl FnOnce(&mut Self)) -> bool {
        let before = self.places.len();
        visit(self);
        (self.places[before..].iter()).all(|it| it.role == Role::Passes)
    }

    fn function(&mut self, signature: &Signature, body: &Block) {
        // A constant function cannot hold a script's error, which is boxed.
        if signature.constness.is_none() {
            let outer = std::mem::replace(&mut self.function, signature.ident.to_string());
            self.visit_block(body);
            self.function = outer;
        }
    }

    /// The arguments or the definition of a macro, as far as they read as Rust.
    fn tokens(&mut self, tokens: TokenStream) {
        let list = Punctuated::<Expr, Token![,]>::parse_terminated;
        if let Ok(statements) = Block::parse_within.parse2(tokens.clone()) {
            statements.iter().for_each(|it| self.visit_stmt(it));
        } else if let Ok(expressions) = list.parse2(tokens.clone()) {
            expressions.iter().for_each(|it| self.visit_expr(it));
        } else {
            for token in tokens {
                if let TokenTree::Group(group) = token {
                    self.tokens(group.stream());
                }
            }
        }
    }
}

impl Visit<'_> for Finder<'_> {
    fn visit_item_fn(&mut self, item: &syn::ItemFn) {
        self.function(&item.sig, &item.block);
    }

    fn visit_impl_item_fn(&mut self, item: &syn::ImplItemFn) {
        self.function(&item.sig, &item.block);
    }

    fn visit_pat(&mut self, _: &syn::Pat) {}

    fn visit_macro(&mut self, call: &syn::Macro) {
        // Its second argument is a pattern.
        if !call.path.is_ident("matches") {
            self.tokens(without_metasyntax(call.tokens.clone()));
        }
    }

    fn visit_expr_try(&mut self, expression: &syn::ExprTry) {
        let (operand, mark) = (&*expression.expr, expression.question_token.span);
        let is_own_place = match operand {
            Expr::MethodCall(call) if is_conversion(call) => self.conversion(call),
            _ => {
                self.visit_expr(operand);
                true
            }
        };
        if is_own_place {
            self.add(Role::Passes, operand.span(), operand.span(), mark);
        }
    }

    fn visit_expr_path(&mut self, path: &syn::ExprPath) {
        if let [.., owner, variant] = &names(&path.path)[..]
            && LEXER_ERRORS.contains(&&**owner)
            && variant.starts_with(char::is_uppercase)
        {
            let span = path.path.span();
            self.add(Role::Makes, span, span, span);
        }
    }

    fn visit_expr_call(&mut self, call: &ExprCall) {
        let (first, last) = (call.func.span(), call.paren_token.span.close());
        let arguments = |this: &mut Self| call.args.iter().for_each(|it| this.visit_expr(it));
        match &callee(call)[..] {
            [name] if name == "Err" => {
                if self.only_passes(arguments) && !call.args.iter().any(is_jump) {
                    self.add(Role::Passes, first, last, first);
                }
            }
            [.., owner, variant]
                if RUNTIME_ERRORS.contains(&&**owner) && variant.starts_with("Error")
                    || LEXER_ERRORS.contains(&&**owner) =>
            {
                arguments(self);
                self.add(Role::Makes, first, last, first);
            }
            _ => visit::visit_expr_call(self, call),
        }
    }

    fn visit_expr_method_call(&mut self, call: &ExprMethodCall) {
        let role = match is_conversion(call) {
            true => self.conversion(call).then_some(Role::Passes),
            false => {
                let is_new = self.only_passes(|this| visit::visit_expr_method_call(this, call));
                (is_new && call.method == "into_err").then_some(Role::Makes)
            }
        };
        if let Some(role) = role {
            let last = call.paren_token.span.close();
            self.add(role, call.receiver.span(), last, call.method.span());
        }
    }
}

impl Finder<'_> {
    /// Visits the parts of a conversion, and says whether it makes no error itself.
    fn conversion(&mut self, call: &ExprMethodCall) -> bool {
        self.visit_expr(&call.receiver);
        self.only_passes(|this| call.args.iter().for_each(|it| this.visit_expr(it)))
    }
}

fn is_conversion(call: &ExprMethodCall) -> bool {
    CONVERSIONS.iter().any(|name| call.method == name)
}

fn names(path: &syn::Path) -> Vec<String> {
    Vec::from_iter(path.segments.iter().map(|it| it.ident.to_string()))
}

fn callee(call: &ExprCall) -> Vec<String> {
    match &*call.func {
        Expr::Path(path) => names(&path.path),
        _ => Vec::new(),
    }
}

fn is_jump(expression: &Expr) -> bool {
    match expression {
        Expr::MethodCall(call) => call.method == "into" && is_jump(&call.receiver),
        Expr::Call(call) => match &callee(call)[..] {
            [.., name] if name == "new" => call.args.iter().any(is_jump),
            [.., name] => JUMPS.contains(&&**name),
            [] => false,
        },
        _ => false,
    }
}

/// Makes a macro's definition read as Rust: `$name` is `name`, and `$(...)*` is its contents.
fn without_metasyntax(tokens: TokenStream) -> TokenStream {
    let is = |token: &TokenTree, marks: &str| matches!(token, TokenTree::Punct(it) if marks.contains(it.as_char()));
    let (mut tokens, mut plain) = (tokens.into_iter().peekable(), TokenStream::new());
    while let Some(token) = tokens.next() {
        match token {
            TokenTree::Group(group) => {
                let mut new = Group::new(group.delimiter(), without_metasyntax(group.stream()));
                new.set_span(group.span());
                plain.extend([TokenTree::from(new)]);
            }
            _ if !is(&token, "$") => plain.extend([token]),
            _ => {
                if let Some(TokenTree::Group(group)) = tokens.peek()
                    && group.delimiter() == Delimiter::Parenthesis
                {
                    plain.extend(without_metasyntax(group.stream()));
                    tokens.find(|it| is(it, "*+?"));
                }
            }
        }
    }
    plain
}
