//! Random programs that are valid and terminate by construction.
//!
//! Each language has a grammar in its own folder under `language/`.

mod mutate;

use arbitrary::Unstructured;
use throwcheck_spec::{Profile, Request};

use crate::language::Language;
use crate::model::MissingFeatures;
pub use mutate::mutants;

/// How many random bytes a seeded program may draw on. One that uses them all ends early.
const SEEDED_BYTES: usize = 1024;

/// The program that these bytes stand for. Any bytes give a valid one, which uses nothing in
/// `lacks`.
pub fn program(profile: Profile, lacks: &MissingFeatures, bytes: &mut Unstructured<'_>) -> Request {
    (Language::of(profile).program)(profile, lacks, bytes)
}

/// The program with this index in the endless series that `seed` names.
pub fn seeded(profile: Profile, lacks: &MissingFeatures, seed: u64, index: u64) -> Request {
    let bytes = seeded_bytes(seed, index);
    program(profile, lacks, &mut Unstructured::new(&bytes))
}

/// The bytes that [`seeded`] makes its program of.
pub fn seeded_bytes(seed: u64, index: u64) -> [u8; SEEDED_BYTES] {
    // Both numbers are scrambled, so that no series is a shifted copy of another.
    let scramble = |number| fastrand::Rng::with_seed(number).u64(..);
    let mut bytes = [0; SEEDED_BYTES];
    fastrand::Rng::with_seed(scramble(scramble(seed) ^ index)).fill(&mut bytes);
    bytes
}
