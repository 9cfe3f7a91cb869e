//! Classes and their instances: how members and methods are found, and how an instance is made.

use std::collections::BTreeMap;
use std::rc::Rc;

use throwcheck_spec::Facet;

use super::ast::Literal;
use super::error::{Error, Fault, Result};
use super::evaluate::{Flow, Given, Machine};
use super::heap::ClassId;
use super::object::Object;
use super::value::{Method, Value};

/// What stands before the private members of a class that has no name. It is open.
pub const UNNAMED: &str = "UnnamedClass";

/// The longest line of base classes that is followed.
const MAX_BASES: usize = 50;

#[derive(Debug)]
pub struct Class {
    /// The global name of its base.
    pub base: Option<Rc<str>>,
    pub members: BTreeMap<Rc<str>, Literal>,
}

impl Machine<'_> {
    pub fn base_of(&mut self, class: ClassId) -> Result<Option<ClassId>> {
        let base = self.heap.classes[class].base.clone();
        base.map(|name| self.base_named(&name)).transpose()
    }

    fn base_named(&mut self, name: &Rc<str>) -> Result<ClassId> {
        self.apply("suneido.class.inheritance", Facet::Flow);
        match self.global(name)? {
            Value::Class(base) => Ok(base),
            _ => Err(Error::Base.into()),
        }
    }

    /// The first of a class and its bases that passes a test. Later bases are not loaded.
    pub fn find_class(
        &mut self,
        mut class: ClassId,
        is_it: impl Fn(ClassId, &Class) -> bool,
    ) -> Result<Option<ClassId>> {
        for _ in 0..MAX_BASES {
            self.heap.spend(1)?;
            if is_it(class, &self.heap.classes[class]) {
                return Ok(Some(class));
            }
            match self.base_of(class)? {
                Some(base) => class = base,
                None => return Ok(None),
            }
        }
        Err(Fault::unsupported("so long a line of base classes"))
    }

    /// Looks up all the bases of a class, as making an instance or calling a method does first.
    pub fn load_bases(&mut self, class: ClassId) -> Result<()> {
        self.find_class(class, |_, _| false).map(drop)
    }

    /// The member that a class has or inherits.
    pub fn class_member(&mut self, class: ClassId, name: &str) -> Result<Option<Value>> {
        self.heap.spend_on_text(name.len())?;
        let owner = self.find_class(class, |_, class| class.members.contains_key(name))?;
        let member = owner.map(|owner| self.heap.classes[owner].members[name].clone());
        (member.transpose()).map_err(|what| Fault::unsupported(&*what))
    }

    /// Notes that a script gets to see the name of a member.
    pub fn shows_name(&mut self, text: &str) {
        if text.contains(UNNAMED) {
            self.choices.leave_open("suneido.class.unnamed");
        }
    }

    /// A member of a class or an instance, or else what a getter gives for it.
    pub fn stored_or_got(
        &mut self,
        this: &Value,
        class: ClassId,
        key: &Value,
    ) -> Flow<Option<Value>> {
        if let Some(name) = key.text() {
            if let Value::Instance(_, own) = this
                && let Some(value) = self.heap.object(*own)?.get(key)
            {
                return Ok(Some(value.clone()));
            }
            match self.class_member(class, name)? {
                Some(function @ Value::Function(_)) => return Ok(Some(bind(this, function, None))),
                Some(value) => return Ok(Some(value)),
                None => {}
            }
        }
        let (getter, arguments) = match (self.class_member(class, "Getter_")?, key.text()) {
            (Some(general), name) => {
                self.shows_name(name.map_or("", |name| name));
                (Some(general), vec![key.clone()])
            }
            (None, Some(name)) => (
                self.class_member(class, &format!("Getter_{name}"))?,
                Vec::new(),
            ),
            (None, None) => return Ok(None),
        };
        let Some(getter) = getter else {
            return Ok(None);
        };
        self.apply("suneido.class.getter", Facet::Flow);
        self.call_back(&getter, Some(this), arguments.into())
    }

    /// The method that `Default` stands for, as a value.
    pub fn default_method(
        &mut self,
        this: &Value,
        class: ClassId,
        name: &Rc<str>,
    ) -> Result<Option<Value>> {
        let default = self.class_member(class, "Default")?;
        Ok(default.map(|callee| bind(this, callee, Some(name.clone()))))
    }

    /// Calls a method that is looked for from a class on, or `Default` in its place.
    pub fn call_class_method(
        &mut self,
        this: Value,
        class: ClassId,
        name: &Rc<str>,
        given: Given,
    ) -> Flow<Option<Value>> {
        self.apply("suneido.class.method", Facet::Flow);
        if let Some(method) = self.class_member(class, name)? {
            return self.call_on(method, Some(this), given);
        }
        match self.default_method(&this, class, name)? {
            Some(default) => self.call(default, given),
            None => Err(Error::Method(self.heap.kind(&this), name.clone()).into()),
        }
    }

    pub fn call_bound(
        &mut self,
        method: &Method,
        this: &Value,
        mut given: Given,
    ) -> Flow<Option<Value>> {
        if let Some(name) = &method.missing_name {
            self.apply("suneido.class.default", Facet::Flow);
            self.shows_name(name);
            if !self.quirky_default(&method.callee, &given) {
                given.list.insert(0, Value::String(name.clone()));
            }
        }
        self.call_on(method.callee.clone(), Some(this.clone()), given)
    }

    /// Calls a class, which makes an instance unless it has `CallClass`.
    pub fn call_class(&mut self, class: ClassId, given: Given) -> Flow<Option<Value>> {
        let Some(method) = self.class_member(class, "CallClass")? else {
            return self.construct(&Value::Class(class), given).map(Some);
        };
        self.apply("suneido.class.call", Facet::Flow);
        self.call_on(method, Some(Value::Class(class)), given)
    }

    pub fn call_instance(
        &mut self,
        this: Value,
        class: ClassId,
        given: Given,
    ) -> Flow<Option<Value>> {
        self.apply("suneido.class.call", Facet::Flow);
        if self.class_member(class, "Call")?.is_none()
            && self.class_member(class, "Default")?.is_none()
        {
            return Err(Error::NoCall.into());
        }
        self.call_class_method(this, class, &"Call".into(), given)
    }

    /// What `new` does.
    pub fn construct(&mut self, class: &Value, given: Given) -> Flow<Value> {
        self.apply("suneido.class.new", Facet::Flow);
        let class = match class {
            Value::Class(class) => *class,
            Value::Instance(..) => return Err(Error::NewOfInstance.into()),
            other => return Err(Error::Method(self.heap.kind(other), "*new*".into()).into()),
        };
        self.load_bases(class)?;
        let instance = Value::Instance(class, self.heap.keep(Object::default())?);
        self.initialize(&instance, class, given)?;
        self.use_result_indirectly();
        Ok(instance)
    }

    /// Calls the `New` that a class has or inherits. Without one, there are no parameters.
    fn initialize(&mut self, this: &Value, class: ClassId, given: Given) -> Flow<Option<Value>> {
        match self.class_member(class, "New")? {
            Some(new) => self.call_on(new, Some(this.clone()), given),
            None if given.list.is_empty() => Ok(None),
            None => Err(Error::TooManyArguments.into()),
        }
    }

    pub fn call_super(
        &mut self,
        this: Value,
        base: &Rc<str>,
        name: &Rc<str>,
        given: Given,
    ) -> Flow<Option<Value>> {
        self.apply("suneido.class.super", Facet::Flow);
        let base = self.base_named(base)?;
        match &**name {
            "New" => self.initialize(&this, base, given),
            _ if self.has_method(&this, name) || this.class().is_none() => {
                Err(Fault::Unsupported(format!("`super.{name}` on this value")).into())
            }
            _ => self.call_class_method(this, base, name, given),
        }
    }

    /// What `Display` gives for an instance whose class has `ToString`.
    pub fn own_display(&mut self, value: &Value) -> Flow<Option<Value>> {
        let Value::Instance(class, _) = value else {
            return Ok(None);
        };
        let Some(method) = self.class_member(*class, "ToString")? else {
            return Ok(None);
        };
        self.apply("suneido.class.to-string", Facet::Flow);
        let result = self.call_back(&method, Some(value), Given::default())?;
        let text = result
            .as_ref()
            .and_then(Value::text)
            .ok_or(Error::ToString)?;
        Ok(Some(Value::String(text.clone())))
    }
}

fn bind(this: &Value, callee: Value, missing_name: Option<Rc<str>>) -> Value {
    Value::Method(Rc::new(Method {
        this: this.clone(),
        callee,
        missing_name,
    }))
}
