//! Pin-level models of LCD controllers.
