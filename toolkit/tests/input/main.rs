//! Encoders and buttons, against simulated contacts.

mod button;
mod encoder;
mod pins;

use proptest::{
    prelude::*,
    test_runner::{Config, RngSeed},
};

fn seeded() -> Config {
    Config { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::default() }
}

/// Start times, of which half make the clock wrap during a test.
fn start() -> impl Strategy<Value = u32> {
    prop_oneof![any::<u32>(), u32::MAX - 1_000..]
}
