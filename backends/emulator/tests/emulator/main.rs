//! The models, driven at their pins by the tests' own host code and by other people's drivers.

mod characters;
mod colour;
mod faults;
mod host;
mod paged;
mod records;
mod st7032;
mod third_party;
mod violations;
