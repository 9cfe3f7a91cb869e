//! A script with its outline, in a form that is easy to walk.

use std::collections::VecDeque;
use std::ops::Range;

use throwcheck_reference::{Node, Outline, Role, outline};
use throwcheck_spec::Profile;

/// A script that parses. Nodes are named by their place in the outline.
pub struct Tree<'a> {
    /// The script's profile.
    pub profile: Profile,
    /// The script.
    pub source: &'a str,
    /// Its tokens, in order.
    pub tokens: Vec<Range<usize>>,
    /// Its nodes, each before those that it contains.
    pub nodes: Vec<Node>,
    /// The nodes that no other contains.
    pub roots: Vec<usize>,
    children: Vec<Vec<usize>>,
}

impl<'a> Tree<'a> {
    /// Parses a script with the reference.
    pub fn parse(profile: Profile, source: &'a str) -> Option<Self> {
        let Outline { tokens, mut nodes } = outline(profile, source)?;
        nodes.sort_by_key(|node| (node.span.start, std::cmp::Reverse(node.span.end)));
        let mut roots = Vec::new();
        let mut children = vec![Vec::new(); nodes.len()];
        let mut open: Vec<usize> = Vec::new();
        for (id, node) in nodes.iter().enumerate() {
            while open
                .pop_if(|&mut up| nodes[up].span.end < node.span.end)
                .is_some()
            {}
            match open.last() {
                Some(&parent) => children[parent].push(id),
                None => roots.push(id),
            }
            open.push(id);
        }
        Some(Self {
            profile,
            source,
            tokens,
            nodes,
            roots,
            children,
        })
    }

    /// Where a node stands.
    pub fn span(&self, node: usize) -> Range<usize> {
        self.nodes[node].span.clone()
    }

    /// The text of a node.
    pub fn text(&self, node: usize) -> &'a str {
        &self.source[self.span(node)]
    }

    /// What may take a node's place.
    pub fn role(&self, node: usize) -> Role {
        self.nodes[node].role
    }

    /// What kind of construct a node is.
    pub fn construct(&self, node: usize) -> &'static str {
        self.nodes[node].construct
    }

    /// The nodes of one construct.
    pub fn nodes_of<'t>(&'t self, construct: &'t str) -> impl Iterator<Item = usize> + 't {
        (0..self.nodes.len()).filter(move |&node| self.construct(node) == construct)
    }

    /// A node and those around it, from the inside.
    pub fn ancestry(&self, node: usize) -> impl Iterator<Item = usize> {
        std::iter::successors(Some(node), |&node| self.parent(node))
    }

    /// The line, from 1, that an offset lies in.
    pub fn line_of(&self, offset: usize) -> usize {
        self.source[..offset]
            .bytes()
            .filter(|byte| *byte == b'\n')
            .count()
            + 1
    }

    /// The nodes directly inside a node.
    pub fn children(&self, node: usize) -> &[usize] {
        &self.children[node]
    }

    /// The node directly around a node.
    pub fn parent(&self, node: usize) -> Option<usize> {
        (0..node).rfind(|&other| self.children[other].binary_search(&node).is_ok())
    }

    /// The nodes inside a node, nearest first.
    pub fn descendants(&self, node: usize) -> impl Iterator<Item = usize> {
        let mut queue: VecDeque<_> = self.children(node).iter().copied().collect();
        std::iter::from_fn(move || {
            let next = queue.pop_front()?;
            queue.extend(self.children(next));
            Some(next)
        })
    }

    /// The statements that no other statement contains.
    pub fn outer_statements(&self) -> Vec<usize> {
        let mut level = self.roots.clone();
        // A Suneido script is one function, and its statements are those of the body.
        while !level.is_empty() && level.iter().all(|&node| self.role(node) != Role::Statement) {
            level = level
                .iter()
                .flat_map(|&node| self.children(node))
                .copied()
                .collect();
        }
        level.retain(|&node| self.role(node) == Role::Statement);
        level
    }

    /// The text of a token.
    pub fn token(&self, token: usize) -> &'a str {
        &self.source[self.tokens[token].clone()]
    }

    /// The tokens within a span.
    pub fn tokens_in(&self, span: &Range<usize>) -> Range<usize> {
        let first = self
            .tokens
            .partition_point(|token| token.start < span.start);
        first..self.tokens.partition_point(|token| token.start < span.end)
    }

    /// The texts of the tokens of a node.
    pub fn words(&self, node: usize) -> impl Iterator<Item = &'a str> {
        self.tokens_in(&self.span(node))
            .map(|token| self.token(token))
    }

    /// The white space and comments before a token, or after the last one.
    pub fn gap(&self, token: usize) -> Range<usize> {
        let start = token.checked_sub(1).map_or(0, |last| self.tokens[last].end);
        start
            ..self
                .tokens
                .get(token)
                .map_or(self.source.len(), |next| next.start)
    }

    /// Whether another script has the same tokens in the same tree.
    pub fn same_program(&self, other: &Tree) -> bool {
        self.tokens.len() == other.tokens.len()
            && self.children == other.children
            && (0..self.tokens.len()).all(|token| self.token(token) == other.token(token))
    }
}

/// Whether a token is a name or a keyword.
pub fn is_word(token: &str) -> bool {
    token.starts_with(|first: char| first.is_alphabetic() || first == '_')
        && token.chars().all(is_word_character)
}

/// Whether a character can be part of a name or a number.
pub fn is_word_character(character: char) -> bool {
    character.is_alphanumeric() || character == '_'
}
