//! What must hold for every Markdown page in the repository.

use std::fs;

use crate::markdown::{Page, pages_in, pages_with_examples, root};

/// Rustdoc hides these lines, but every other viewer of Markdown shows them.
fn hidden_lines(page: &Page) -> Vec<String> {
    let lines = page.blocks.iter().flat_map(|(_, code)| code.lines());
    let hidden = lines.filter(|line| line.split_whitespace().next() == Some("#"));
    hidden.map(|line| format!("{}: {line}", page.path)).collect()
}

/// The file that a link leads to, and its anchor. None for a link to another site.
fn target<'a>(page: &Page, link: &'a str) -> Option<(String, Option<&'a str>)> {
    let (file, anchor) = link.split_once('#').map_or((link, None), |(f, a)| (f, Some(a)));
    let folder = &page.path[..page.path.rfind('/').map_or(0, |slash| slash + 1)];
    let path = if file.is_empty() { page.path.clone() } else { format!("{folder}{file}") };
    (!file.contains(':')).then_some((path, anchor))
}

fn dead_links(page: &Page) -> Vec<String> {
    let is_dead = |link: &&String| match target(page, link) {
        Some((path, _)) if !root().join(&path).exists() => true,
        Some((path, Some(anchor))) if path.ends_with(".md") => {
            !Page::read(&path).anchors.iter().any(|it| it == anchor)
        }
        _ => false,
    };
    page.links.iter().filter(is_dead).map(|link| format!("{}: {link}", page.path)).collect()
}

#[track_caller]
fn assert_none(what: &str, found: impl Iterator<Item = String>) {
    let found: Vec<_> = found.collect();
    assert!(found.is_empty(), "{what}:\n{}", found.join("\n"));
}

#[test]
fn no_page_has_a_hidden_line() {
    assert_none("hidden lines", pages_in("").iter().flat_map(hidden_lines));
}

#[test]
fn no_page_has_a_dead_link() {
    assert_none("dead links", pages_in("").iter().flat_map(dead_links));
}

#[test]
fn every_example_is_compiled() {
    let read = |path| fs::read_to_string(path).unwrap();
    let doctests = read(root().join("tests/docs/src/lib.rs"));
    let files = fs::read_dir(root().join("tests/docs/tests/manual")).unwrap();
    let tests: String = files.map(|file| read(file.unwrap().path())).collect();
    // A crate's README is the front page of its documentation, and so a doctest of that crate.
    let pages = pages_with_examples()
        .filter(|page| page.path.starts_with("docs/") && !doctests.contains(&page.path));
    let examples = pages.flat_map(|page| page.examples().into_keys());
    let missing = examples.filter(|name| !tests.contains(&format!("example!(\"{name}\")")));
    assert_none("examples that no test includes", missing);
}

#[test]
fn the_checks_find_what_they_look_for() {
    let page = Page::parse(
        "docs/menus.md",
        "```rust,no_run\n# use a;\n#[test]\n    #\n```\n```sh\n# A comment\n```\n\
         [a](#editing) [b](#edits) [c](input.md#buttons) [d](input.md#button) [e](modules)\n\
         ![f](none.png) [g](https://example.com/none) `[h](code.md)`",
    );
    assert_eq!(hidden_lines(&page), ["docs/menus.md: # use a;", "docs/menus.md:     #"]);
    let dead = ["#edits", "input.md#button", "none.png"].map(|it| format!("docs/menus.md: {it}"));
    assert_eq!(dead_links(&page), dead);
    let headings = Page::parse("", "# The `Ui`, v1.0\n## Rules\n## Rules");
    assert_eq!(headings.anchors, ["the-ui-v10", "rules", "rules-1"]);
}
