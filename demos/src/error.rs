//! How the commands fail.

/// Every error ends as a message, so none needs a type of its own.
pub type Result<T = ()> = std::result::Result<T, Box<dyn std::error::Error>>;
