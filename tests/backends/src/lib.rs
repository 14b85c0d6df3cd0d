//! Compiles the code in the pages on backends.
