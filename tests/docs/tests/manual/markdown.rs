//! Finds the repository's Markdown pages, and reads their headings, links and Rust code.

use std::{
    collections::BTreeMap,
    env, fs,
    path::{Path, PathBuf},
};

use pulldown_cmark::{CodeBlockKind, Event, Options, Parser, Tag, TagEnd};

#[derive(Default)]
pub struct Page {
    /// From the repository's root.
    pub path: String,
    pub anchors: Vec<String>,
    /// Where its links and pictures lead.
    pub links: Vec<String>,
    /// Each block of Rust, with the anchor of the heading above it.
    pub blocks: Vec<(String, String)>,
}

impl Page {
    pub fn read(path: &str) -> Self {
        Self::parse(path, &fs::read_to_string(root().join(path)).unwrap())
    }

    pub fn parse(path: &str, markdown: &str) -> Self {
        let mut page = Self { path: path.into(), ..Self::default() };
        let (mut text, mut is_rust) = (String::new(), false);
        for event in Parser::new_ext(markdown, Options::ENABLE_TABLES) {
            match event {
                Event::Start(Tag::Heading { .. }) => text.clear(),
                Event::Start(Tag::CodeBlock(kind)) => {
                    text.clear();
                    is_rust = rustdoc_compiles(&kind);
                }
                Event::Text(part) | Event::Code(part) => text.push_str(&part),
                Event::End(TagEnd::Heading(_)) => page.add_anchor(&text),
                Event::End(TagEnd::CodeBlock) if is_rust => {
                    let anchor = page.anchors.last().cloned().unwrap_or_default();
                    page.blocks.push((anchor, text.clone()));
                }
                Event::Start(Tag::Link { dest_url, .. } | Tag::Image { dest_url, .. }) => {
                    page.links.push(dest_url.to_string());
                }
                _ => {}
            }
        }
        page
    }

    /// The code under each heading, by a name such as `docs/menus.md#editing`.
    pub fn examples(&self) -> BTreeMap<String, String> {
        let mut examples = BTreeMap::<String, String>::new();
        for (anchor, code) in &self.blocks {
            examples.entry(format!("{}#{anchor}", self.path)).or_default().push_str(code);
        }
        examples
    }

    /// Names a heading as GitHub does, which numbers those that repeat.
    fn add_anchor(&mut self, heading: &str) {
        let mut name = heading.to_lowercase().replace(' ', "-");
        name.retain(|c| c.is_alphanumeric() || matches!(c, '-' | '_'));
        let numbered = (1..).map(|number| format!("{name}-{number}"));
        let mut names = [name.clone()].into_iter().chain(numbered);
        self.anchors.extend(names.find(|name| !self.anchors.contains(name)));
    }
}

fn rustdoc_compiles(kind: &CodeBlockKind<'_>) -> bool {
    let CodeBlockKind::Fenced(info) = kind else { return true };
    let first = info.split([',', ' ']).next().unwrap_or_default();
    matches!(first, "" | "rust" | "no_run" | "ignore" | "should_panic" | "compile_fail")
}

pub fn root() -> PathBuf {
    Path::new(&env::var_os("CARGO_MANIFEST_DIR").unwrap()).join("../..")
}

/// Every Markdown page in this folder of the repository, or below it.
pub fn pages_in(folder: &str) -> Vec<Page> {
    let mut pages = Vec::new();
    for entry in fs::read_dir(root().join(folder)).unwrap().map(Result::unwrap) {
        let name = entry.file_name().to_string_lossy().into_owned();
        let path = format!("{folder}{name}");
        if entry.file_type().unwrap().is_dir() && name != "target" && !name.starts_with('.') {
            pages.extend(pages_in(&format!("{path}/")));
        } else if name.ends_with(".md") {
            pages.push(Page::read(&path));
        }
    }
    pages
}

/// The pages whose examples the tests can include.
pub fn pages_with_examples() -> impl Iterator<Item = Page> {
    pages_in("docs/").into_iter().chain(pages_in("backends/"))
}
