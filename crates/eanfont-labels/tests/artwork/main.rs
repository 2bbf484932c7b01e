//! Pages, captions and pictures. `tests/artwork/test_artwork.py` reads the files with other programs.

mod books;
mod captions;
mod pages;
mod sizes;

use proptest::test_runner::{Config, RngSeed};

fn seeded(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(13), failure_persistence: None, ..Config::default() }
}
