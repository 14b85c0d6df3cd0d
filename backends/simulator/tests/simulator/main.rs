//! The simulator, as a user's tests would use it.

mod harness;
mod preview;
mod rig;
mod script;
