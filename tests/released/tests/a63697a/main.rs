//! A climate chamber's firmware and its tests, written against release a63697a. Never edit it.

mod behaviour;
mod drivers;
mod looks;
mod screens;
