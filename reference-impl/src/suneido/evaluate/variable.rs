//! Local, shared and dynamic variables.

use throwcheck_spec::Facet;

use super::{Frame, Machine};
use crate::suneido::ast::{Variable, is_dynamic};
use crate::suneido::error::{Error, Result};
use crate::suneido::value::Value;

impl Frame {
    /// The value of a dynamic variable in this call, given the variables that it does not share.
    pub fn dynamic<'v>(&self, own: &'v [Option<Value>], name: &str) -> Option<&'v Value> {
        own[self.code.names.iter().position(|it| **it == *name)?].as_ref()
    }
}

impl Machine<'_> {
    /// The variables of a running call, in which those that it shares have no value.
    pub fn own_variables(&self, frame: &Frame) -> &[Option<Value>] {
        &self.variables[frame.base..][..frame.code.names.len()]
    }

    pub fn get_in(
        &self,
        frame: &Frame,
        own: &[Option<Value>],
        variable: Variable,
    ) -> Option<Value> {
        match frame.code.shared[variable] {
            Some(place) => self.heap.homes[frame.home].shared[place].clone(),
            None => own[variable].clone(),
        }
    }

    /// Reads a variable. A call that reads a dynamic one of a caller has it too from then on.
    pub(super) fn get(&mut self, variable: Variable) -> Result<Value> {
        let (is_lost, frame) = (self.quirky_is_unset(variable), self.frame());
        let value = self.get_in(frame, self.own_variables(frame), variable);
        if let Some(value) = value.filter(|_| !is_lost) {
            return Ok(value);
        }
        let name = frame.code.names[variable].clone();
        let inherited = is_dynamic(&name).then(|| self.dynamic(&name)).transpose()?;
        let value = inherited.flatten().ok_or(Error::Uninitialized(name))?;
        self.set(variable, value.clone());
        Ok(value)
    }

    pub fn set(&mut self, variable: Variable, value: Value) {
        (self.frame_mut().unset_parameters).retain(|unset| *unset != variable);
        let frame = &self.frames[self.frames.len() - 1];
        let slot = match frame.code.shared[variable] {
            Some(place) => &mut self.heap.homes[frame.home].shared[place],
            None => &mut self.variables[frame.base + variable],
        };
        *slot = Some(value);
    }

    /// The value of a dynamic variable in the innermost call that has one.
    pub(super) fn dynamic(&mut self, name: &str) -> Result<Option<Value>> {
        self.apply("suneido.language.dynamic", Facet::Value);
        self.heap.spend(self.variables.len())?;
        let mut frames = self.frames.iter().enumerate().rev();
        let found = frames.find_map(|(index, frame)| {
            Some((
                index,
                frame.dynamic(self.own_variables(frame), name)?.clone(),
            ))
        });
        let lent = self.quirky_dynamic(name, found.as_ref().map(|(index, _)| *index));
        Ok(lent.or(found.map(|(_, value)| value)))
    }

    pub(super) fn this(&self) -> Result<Value> {
        Ok(self.frame().this.clone().ok_or(Error::NoThis)?)
    }
}
