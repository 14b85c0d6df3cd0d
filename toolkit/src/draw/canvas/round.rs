//! Shapes with smooth edges, which are painted in integers and only within the clip.

mod polar;
mod ray;
mod ring;

pub(crate) use polar::{Center, DOT, Direction, TURN};
pub(crate) use ray::Ray;
pub(crate) use ring::Ring;
