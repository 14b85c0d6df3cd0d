//! Painting on pixels and on character cells, and noting what has to be painted again.

pub(crate) mod canvas;
pub(crate) mod cells;
pub(crate) mod damage;
pub(crate) mod raster;
pub(crate) mod view;
