#![doc = include_str!("../README.md")]
#![no_std]

pub use faceplate_mipi_dcs::{Rotation, St7789};
