//! Calls that an exception or a `return` has ended, and that the engine keeps on its stack until
//! that arrives. They show only where a final block runs in between.

use super::Quirk;
use crate::suneido::callstack::{Entry, KEPT_CALLS};
use crate::suneido::error::Result;
use crate::suneido::evaluate::{Frame, Machine};
use crate::suneido::exception::Thrown;
use crate::suneido::heap::StackId;
use crate::suneido::value::Value;

pub struct EndedCall {
    /// How many running calls stand before it.
    behind: usize,
    frame: Frame,
    variables: Vec<Option<Value>>,
}

impl Machine<'_> {
    /// Keeps a call that has just been taken off the stack, if it was cut short from within.
    pub fn keep_ended_call(&mut self, frame: Frame, is_cut_short: bool) {
        let behind = self.frames.len();
        let own = self.ended.partition_point(|call| call.behind <= behind);
        if !is_cut_short {
            self.ended.truncate(own);
        } else if self.choices.has_quirk(Quirk::StackTakenAtTry)
            || self.choices.has_quirk(Quirk::EndedCallLendsVariables)
        {
            let variables = self.own_variables(&frame).to_vec();
            self.ended[own..]
                .iter_mut()
                .for_each(|it| it.behind = behind);
            let call = EndedCall {
                behind,
                frame,
                variables,
            };
            self.ended.insert(own, call);
        }
    }

    /// How many calls the engine has before the running one with this index.
    pub fn depth_of(&self, index: usize) -> usize {
        index + self.ended.partition_point(|call| call.behind <= index)
    }

    /// Notes the stack that the engine takes, now that an exception has met what may catch it.
    pub fn take_stack_late(&mut self, thrown: &Thrown) -> Result<()> {
        let stack = &mut self.heap.stacks[thrown.stack];
        let is_first = !std::mem::replace(&mut stack.has_met_try, true);
        if is_first && stack.has_met_finally && self.choices.has_quirk(Quirk::StackTakenAtTry) {
            self.heap.stacks[thrown.stack].late_entries = Some(self.late_entries()?);
        }
        Ok(())
    }

    /// Forgets the calls that have ended within the one in hand, which has caught their exception.
    pub fn forget_ended_calls(&mut self) {
        let running = self.frames.len();
        let kept = self.ended.partition_point(|call| call.behind < running);
        self.ended.truncate(kept);
    }

    fn late_entries(&self) -> Result<Vec<Entry>> {
        let running = self.frames.iter().enumerate();
        let running = running.map(|(index, it)| (2 * index + 1, it, self.own_variables(it)));
        let ended = (self.ended.iter()).map(|it| (2 * it.behind, &it.frame, &it.variables[..]));
        let mut calls: Vec<_> = running.chain(ended).collect();
        calls.sort_by_key(|(order, ..)| *order);
        let kept = calls.into_iter().rev().take(KEPT_CALLS);
        kept.map(|(_, frame, own)| self.entry(frame, own)).collect()
    }

    /// The value of a dynamic variable in an ended call, if that stands behind the running one
    /// that has it.
    pub fn quirky_dynamic(&mut self, name: &str, owner: Option<usize>) -> Option<Value> {
        let nearer = self.ended.iter().rev();
        let mut nearer = nearer.take_while(|call| owner.is_none_or(|owner| call.behind > owner));
        let value = nearer.find_map(|call| call.frame.dynamic(&call.variables, name).cloned());
        value.filter(|_| self.choices.quirk(Quirk::EndedCallLendsVariables))
    }

    /// The calls that the engine lists for a stack, if they may not be those of the throw.
    pub fn quirky_entries(&mut self, stack: StackId) -> Option<Vec<Entry>> {
        let entries = self.heap.stacks[stack].late_entries.take();
        entries.filter(|_| self.choices.quirk(Quirk::StackTakenAtTry))
    }
}
