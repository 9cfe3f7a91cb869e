//! The differences between the editions, each under a name.

use super::Edition;

macro_rules! rules {
    ($($(#[$doc:meta])* $name:ident: $values:expr,)*) => {
        /// What an edition does, where editions differ.
        #[derive(Clone, Copy)]
        pub struct Rules {
            $($(#[$doc])* pub $name: bool,)*
        }

        impl Rules {
            const fn of(edition: Edition) -> Self {
                Self { $($name: $values[edition as usize],)* }
            }
        }
    };
}

// The columns are today's Rhai, its build without objects, and Rhai in 2020.
rules! {
    // The grammar
    /// Some tokens are read otherwise than today (14.2, 15.2).
    revises_tokens: [false, true, true],
    /// A function may be declared for one type of `this`.
    has_typed_methods: [true, false, false],
    /// Operands, keywords, jumps and statements follow 15.2 and 15.3.
    has_early_grammar: [false, false, true],
    /// The parser checks indexes, targets and literals by 15.4.
    has_early_syntax_checks: [false, false, true],
    /// A condition or a sequence of a plainly wrong type is a syntax error.
    checks_plain_types: [true, true, false],
    /// `for` may have a counter.
    has_loop_counters: [true, true, false],
    /// `export` takes several names.
    has_export_lists: [false, false, true],
    /// A function may not be declared twice.
    rejects_duplicate_functions: [true, true, false],
    /// Powers group from the right.
    power_binds_right: [true, true, false],
    /// `in` is a call of `contains`, and no operator of its own (16.14).
    in_calls_contains: [true, true, false],
    /// Chains, logic and module variables are blamed at other tokens.
    has_early_positions: [false, false, true],
    /// The optimizer may do what 18.7 to 18.13 permit.
    has_early_optimizer: [false, false, true],

    // Errors
    /// A `try` whose body ends normally has its value.
    try_has_value: [true, true, false],
    /// An engine error is caught as a map, and not as a string (14.4, 17.1).
    catches_maps: [true, false, false],
    /// Errors leave calls and blocks by 17.5 to 17.12.
    has_early_layers: [false, false, true],
    /// Errors and values are worded by 17.2 to 17.4 and 18.2.
    has_early_wording: [false, false, true],
    /// A data race is also found inside the arguments of a call (5.13).
    checks_nested_races: [true, true, false],
    /// An unbound `this` as a first argument is found before the others.
    checks_this_first: [true, true, false],
    /// The limits are enforced by 16.18 to 16.23.
    has_early_limits: [false, false, true],

    // Values and calls
    /// Operators and indexes follow 16.3, 16.10, 16.11 and 18.1.
    has_early_operators: [false, false, true],
    /// Assignments follow 17.10 and 17.12.
    has_early_assignment: [false, false, true],
    /// Methods, pointers, `is_def_fn` and `eval` check what they get as in section 16.
    has_early_calls: [false, false, true],
    /// The standard functions are those of 18.3.
    has_early_library: [false, false, true],
    /// No function can change a constant (5.8, 18.7).
    protects_constants: [true, true, false],
    /// What a method does to a character, a slice or some bits is stored.
    writes_pieces_back: [true, true, false],
    /// A closure shares a constant, and does not copy it (18.4).
    shares_constants: [true, true, false],
    /// `f!()` runs in its caller's scope, and not in a copy (18.4).
    shares_caller_scope: [true, true, false],
    /// A function's bare name is a pointer to it.
    has_function_names: [true, true, false],
    /// `global::` reaches the constants of top-level code.
    has_global_module: [true, true, false],
    /// A module that is loading sees nothing of its importer.
    isolates_modules: [false, false, true],
    /// Captures and the entries of a map have an order (18.5).
    has_fixed_order: [true, true, false],
}

impl Edition {
    #[inline]
    pub fn rules(self) -> &'static Rules {
        match self {
            Self::Current => &const { Rules::of(Self::Current) },
            Self::NoObject => &const { Rules::of(Self::NoObject) },
            Self::Of2020 => &const { Rules::of(Self::Of2020) },
        }
    }
}
