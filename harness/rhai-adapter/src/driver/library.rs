//! Stock engines that share one standard library.
//!
//! Building that library takes longer than ten scripts do, and each set of registrations needs an
//! engine of its own.

use rhai::packages::{Package, StandardPackage};
use rhai::{Engine, Module, Shared};

use super::application::copy_options;

/// Before 1.19, a raw engine interns strings as any other does. One with these methods hides the trait's.
#[allow(dead_code)]
trait AlwaysInterning {
    fn max_strings_interned(&self) -> usize {
        0
    }

    fn set_max_strings_interned(&mut self, _: usize) {}
}

impl AlwaysInterning for Engine {}

pub struct SharedLibrary {
    model: Engine,
    library: Shared<Module>,
}

impl SharedLibrary {
    pub fn new(model: Engine) -> Self {
        let library = StandardPackage::new().as_shared_module();
        Self { model, library }
    }

    /// An engine like the model, but without a module resolver.
    pub fn engine(&self) -> Engine {
        let mut engine = Engine::new_raw();
        engine.set_max_strings_interned(self.model.max_strings_interned());
        engine.register_global_module(self.library.clone());
        copy_options(&self.model, &mut engine);
        engine
    }
}
