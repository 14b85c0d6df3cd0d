//! Compiles and runs the code in the pages on backends.

#[doc = include_str!("../../../docs/bring-up.md")]
mod bring_up {}

#[doc = include_str!("../../../docs/flushing.md")]
mod flushing {}

#[doc = include_str!("../../../docs/writing-a-backend.md")]
mod writing_a_backend {}

#[doc = include_str!("../../../docs/modules/dem16227.md")]
mod dem16227 {}

#[doc = include_str!("../../../docs/modules/hy1602a.md")]
mod hy1602a {}

#[doc = include_str!("../../../docs/modules/64128k.md")]
mod displaytech_64128k {}

#[doc = include_str!("../../../docs/modules/amg240128.md")]
mod amg240128 {}

#[doc = include_str!("../../../docs/modules/dem170320.md")]
mod dem170320 {}

#[doc = include_str!("../../../docs/modules/ssd1306.md")]
mod ssd1306 {}
