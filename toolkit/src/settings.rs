//! Settings that survive power loss, in NOR flash. Needs the Cargo feature `settings`.
//!
//! Give each item to keep an id with `persistent`. A [`Store`], or a [`BlockingStore`], finds
//! these items on every screen that is linked from the home screen, hidden and disabled ones too.
//!
//! ```
//! use faceplate::{settings::{BlockingStore, RamFlash}, *};
//!
//! struct Oven { celsius: i32, fan: bool }
//!
//! static HOME: Screen<Oven> = Screen::new(&Menu::new("Oven", &[
//!     &Number::new("Heat", bind!(Oven, celsius)).range(50, 250).persistent(1),
//!     &Toggle::new("Fan", bind!(Oven, fan)).persistent(2),
//! ]));
//!
//! let mut store = BlockingStore::new(RamFlash::<1024>::new(), 0..1024)?;
//! assert!(store.save(&HOME, &Oven { celsius: 220, fan: true })?.is_clean());
//!
//! let mut oven = Oven { celsius: 180, fan: false };
//! assert!(store.load(&HOME, &mut oven)?.is_clean());
//! assert_eq!((oven.celsius, oven.fan), (220, true));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod blocking;
mod checkpoint;
mod dependent;
mod entry;
mod error;
mod index;
mod log;
mod pages;
mod persistent;
mod ram_flash;
mod records;
mod report;
mod store;
mod zero_erased;

pub use crate::tree::setting::Reason;
pub use blocking::BlockingStore;
pub use error::Error;
pub use ram_flash::RamFlash;
pub use report::{Rejected, Report};
pub use store::Store;
pub use zero_erased::ZeroErased;
