//! The check must fail on small crates that break a rule.

use crate::{modules::Crate, rules};

/// Two layers, of which the upper has three files. `changes` are added to the files.
fn faults(changes: &[(&str, &str)], allowed_circle: &[&str]) -> Vec<String> {
    let files = [
        ("lib.rs", "mod low; mod high; pub use low::Low; pub use high::A;"),
        ("low.rs", "pub struct Low;"),
        ("high.rs", "mod a; mod b; mod c; pub use a::A; pub use b::*;"),
        ("high/a.rs", "use crate::low::Low; pub struct A;"),
        ("high/b.rs", "pub struct B;"),
        ("high/c.rs", "pub struct C;"),
    ];
    let read_file = |wanted: &str| {
        let parts = files.iter().chain(changes).filter(|(file, _)| *file == wanted);
        Some(parts.map(|(_, text)| *text).collect())
    };
    rules::faults(&Crate::read(&read_file), allowed_circle)
}

#[test]
fn a_later_layer_is_found_however_it_is_named() {
    for code in [
        "use crate::high::A;",
        "use crate::{high::{A as Other}};",
        "use super::high::*;",
        "pub use crate::high::{self};",
        "fn f() { use crate::high::A; }",
        "fn f(_: Option<crate::high::A>) {}",
        "fn f() { assert!(matches!(1, crate::high::ONE)); }",
        "macro_rules! m { () => { use $crate::{high::A}; } }",
        "mod inner { use super::super::high::A; }",
        "#[cfg(not(test))] use crate::high::A;",
        "#[cfg(any(test, feature = \"x\"))] use crate::high::A;",
    ] {
        let faults = faults(&[("low.rs", code)], &[]);
        assert!(matches!(&faults[..], [it] if it.ends_with("a later layer")), "{code}: {faults:?}");
    }
}

#[test]
fn a_path_through_the_root_is_found() {
    for code in
        ["use crate::Low;", "use crate::*;", "type T = super::super::Low;", "use crate as c;"]
    {
        let faults = faults(&[("high/b.rs", code)], &[]);
        assert!(matches!(&faults[..], [it] if it.ends_with("crate's root")), "{code}: {faults:?}");
    }
}

#[test]
fn tests_and_doc_links_may_name_anything() {
    let code = "/// See [`A`](crate::A).
        pub(crate) fn f() {}
        #[cfg(test)] mod tests { use crate::A; }
        #[cfg(all(test, feature = \"x\"))] mod more { use crate::high::A; }";
    assert_eq!(faults(&[("low.rs", code)], &[]), [""; 0]);
}

#[test]
fn a_thirteenth_layer_is_one_too_many() {
    let layers = |count| String::from_iter((2..count).map(|n| format!("mod layer{n} {{}}")));
    assert_eq!(faults(&[("lib.rs", &layers(12))], &[]), [""; 0]);
    assert_eq!(faults(&[("lib.rs", &layers(13))], &[]), ["13 top-level modules are more than 12"]);
}

#[test]
fn a_circle_is_found_through_re_exports_and_folders() {
    for code in [
        "use super::b::B;",
        "use super::B;",
        "use super::*; type T = B;",
        "use crate::high; type T = high::B;",
        "mod inner { use crate::high::b::B; }",
    ] {
        assert_eq!(faults(&[("high/a.rs", code)], &[]), [""; 0], "{code}");
        let faults = faults(&[("high/a.rs", code), ("high/b.rs", "use super::A;")], &[]);
        let start = "high/a.rs, high/b.rs import each other";
        assert!(matches!(&faults[..], [it] if it.starts_with(start)), "{code}: {faults:?}");
    }
}

#[test]
fn the_allowed_circle_can_neither_grow_nor_shrink_unnoticed() {
    let ring = [
        ("high/a.rs", "use super::b::B;"),
        ("high/b.rs", "use super::c::C;"),
        ("high/c.rs", "use super::a::A;"),
    ];
    let all = ["high/a.rs", "high/b.rs", "high/c.rs"];
    assert_eq!(faults(&ring, &all), [""; 0]);
    assert!(faults(&ring, &all[..2])[1].starts_with("high/a.rs, high/b.rs, high/c.rs import"));
    assert!(faults(&ring[..2], &all)[0].starts_with("the allowed circle is no longer"));
}
