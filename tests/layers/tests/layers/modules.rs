//! Reads a crate's modules and the paths that they name, leaving out tests and comments.

use std::collections::{BTreeMap, BTreeSet};

use proc_macro2::{Delimiter, TokenStream, TokenTree};
use syn::{
    Attribute, Item, Meta, Token, UseTree,
    punctuated::Punctuated,
    visit::{self, Visit},
};

/// The segments of a path. The path of a module counts from the crate's root.
pub type Path = Vec<String>;

/// Gives the text of a file, whose name counts from `src`.
pub type ReadFile<'a> = &'a dyn Fn(&str) -> Option<String>;

#[derive(Default)]
pub struct Module {
    /// In the order of their declarations.
    pub children: Vec<String>,
    /// Every path in its imports and its code, as written.
    pub paths: BTreeSet<Path>,
    /// What each imported name stands for.
    imports: BTreeMap<String, Path>,
    globs: Vec<Path>,
    definitions: BTreeSet<String>,
}

pub struct Crate {
    pub modules: BTreeMap<Path, Module>,
}

impl Crate {
    pub fn read(read_file: ReadFile<'_>) -> Self {
        let mut krate = Self { modules: BTreeMap::new() };
        krate.add(Vec::new(), &parse(&["lib".into()], read_file), read_file);
        krate
    }

    fn add(&mut self, path: Path, items: &[Item], read_file: ReadFile<'_>) {
        let mut module = Module::default();
        for item in items.iter().filter(|item| !is_exempt(item)) {
            if let Item::Mod(child) = item {
                let child_path = joined(&path, &[child.ident.to_string()]);
                let items = match &child.content {
                    Some((_, items)) => items.clone(),
                    None => parse(&child_path, read_file),
                };
                self.add(child_path, &items, read_file);
                module.children.push(child.ident.to_string());
            } else {
                module.definitions.extend(name_of(item));
                module.visit_item(item);
            }
        }
        self.modules.insert(path, module);
    }

    /// A path that is written in the module `from`, counted from the root instead.
    ///
    /// `None` for a path that starts with neither a keyword nor a child of that module.
    pub fn absolute(&self, from: &[String], path: &[String]) -> Option<Path> {
        let (first, rest) = path.split_first()?;
        match first.as_str() {
            "crate" => Some(rest.to_vec()),
            "self" | "super" => {
                let path = if first == "self" { rest } else { path };
                let ups = path.iter().take_while(|segment| *segment == "super").count();
                Some(joined(&from[..from.len().checked_sub(ups)?], &path[ups..]))
            }
            _ => self.modules[from].children.contains(first).then(|| joined(from, path)),
        }
    }

    /// The module that defines what `path` names in the module `from`, through any re-exports.
    pub fn resolve(&self, from: &[String], path: &[String]) -> Option<Path> {
        self.follow(from, path, &mut BTreeSet::new())
    }

    fn follow(
        &self,
        from: &[String],
        path: &[String],
        seen: &mut BTreeSet<(Path, String)>,
    ) -> Option<Path> {
        let Some((first, rest)) = path.split_first() else { return Some(from.to_vec()) };
        let module = &self.modules[from];
        match first.as_str() {
            "crate" => self.follow(&[], rest, seen),
            "super" => self.follow(from.split_last()?.1, rest, seen),
            "self" => self.follow(from, rest, seen),
            "*" => Some(from.to_vec()),
            _ if module.children.contains(first) => {
                self.follow(&joined(from, &path[..1]), rest, seen)
            }
            _ if module.definitions.contains(first) => Some(from.to_vec()),
            // Globs may lead back to where they started.
            _ if !seen.insert((from.to_vec(), first.clone())) => None,
            _ => match module.imports.get(first) {
                Some(import) => self.follow(from, &joined(import, rest), seen),
                None => module
                    .globs
                    .iter()
                    .find_map(|glob| self.follow(from, &joined(glob, path), seen)),
            },
        }
    }
}

pub fn file_of(module: &[String]) -> String {
    format!("{}.rs", module.join("/"))
}

fn joined(start: &[String], end: &[String]) -> Path {
    [start, end].concat()
}

fn parse(module: &[String], read_file: ReadFile<'_>) -> Vec<Item> {
    let file = file_of(module);
    let text = read_file(&file).unwrap_or_else(|| panic!("cannot read {file}"));
    syn::parse_file(&text).unwrap_or_else(|error| panic!("cannot parse {file}: {error}")).items
}

fn name_of(item: &Item) -> Option<String> {
    let name = match item {
        Item::Const(item) => &item.ident,
        Item::Enum(item) => &item.ident,
        Item::Fn(item) => &item.sig.ident,
        Item::Macro(item) => item.ident.as_ref()?,
        Item::Static(item) => &item.ident,
        Item::Struct(item) => &item.ident,
        Item::Trait(item) => &item.ident,
        Item::Type(item) => &item.ident,
        _ => return None,
    };
    Some(name.to_string())
}

/// Tests may use anything. An exported macro expands in other crates, which see only the root.
fn is_exempt(item: &Item) -> bool {
    let attributes: &[Attribute] = match item {
        Item::Fn(item) => &item.attrs,
        Item::Impl(item) => &item.attrs,
        Item::Macro(item) => &item.attrs,
        Item::Mod(item) => &item.attrs,
        Item::Use(item) => &item.attrs,
        _ => &[],
    };
    attributes.iter().any(|attribute| {
        let is_cfg = attribute.path().is_ident("cfg");
        attribute.path().is_ident("macro_export")
            || is_cfg && attribute.parse_args().is_ok_and(|condition| needs_test(&condition))
    })
}

fn needs_test(condition: &Meta) -> bool {
    match condition {
        Meta::List(list) if list.path.is_ident("all") => list
            .parse_args_with(Punctuated::<Meta, Token![,]>::parse_terminated)
            .is_ok_and(|conditions| conditions.iter().any(needs_test)),
        _ => condition.path().is_ident("test"),
    }
}

impl Module {
    fn add_use(&mut self, start: &[String], tree: &UseTree) {
        match tree {
            UseTree::Path(path) => {
                self.add_use(&joined(start, &[path.ident.to_string()]), &path.tree);
            }
            UseTree::Group(group) => group.items.iter().for_each(|tree| self.add_use(start, tree)),
            UseTree::Name(name) => self.add_import(start, &name.ident, None),
            UseTree::Rename(name) => self.add_import(start, &name.ident, Some(&name.rename)),
            UseTree::Glob(_) => {
                self.globs.push(start.to_vec());
                self.paths.insert(joined(start, &["*".into()]));
            }
        }
    }

    fn add_import(&mut self, start: &[String], last: &syn::Ident, alias: Option<&syn::Ident>) {
        let path = if last == "self" { start.to_vec() } else { joined(start, &[last.to_string()]) };
        if let Some(name) = alias.map(ToString::to_string).or(path.last().cloned()) {
            self.imports.insert(name, path.clone());
        }
        self.paths.insert(path);
    }

    /// The body of a macro need not be Rust, so its paths are picked out of its tokens.
    fn add_tokens(&mut self, start: &[String], tokens: TokenStream) {
        let mut path = Path::new();
        let mut colons = 0;
        for token in tokens {
            if matches!(&token, TokenTree::Punct(punct) if punct.as_char() == ':') {
                colons += 1;
                continue;
            }
            let continues = std::mem::take(&mut colons) == 2;
            match token {
                TokenTree::Ident(name) if continues => path.push(name.to_string()),
                TokenTree::Group(group) if continues && group.delimiter() == Delimiter::Brace => {
                    self.add_tokens(&std::mem::take(&mut path), group.stream());
                }
                token => {
                    self.add_path(std::mem::take(&mut path));
                    match token {
                        TokenTree::Ident(name) => path = joined(start, &[name.to_string()]),
                        TokenTree::Group(group) => self.add_tokens(&[], group.stream()),
                        _ => {}
                    }
                }
            }
        }
        self.add_path(path);
    }

    /// A lone word may be a variable, and whatever else it is has been imported or defined here.
    /// The exception is a type that came in through a glob, and those begin with a capital.
    fn add_path(&mut self, path: Path) {
        if path.len() > 1 || path.iter().any(|name| name.starts_with(char::is_uppercase)) {
            self.paths.insert(path);
        }
    }
}

impl Visit<'_> for Module {
    fn visit_item_use(&mut self, item: &syn::ItemUse) {
        self.add_use(&[], &item.tree);
    }

    fn visit_path(&mut self, path: &syn::Path) {
        self.add_path(path.segments.iter().map(|segment| segment.ident.to_string()).collect());
        visit::visit_path(self, path);
    }

    fn visit_macro(&mut self, call: &syn::Macro) {
        self.visit_path(&call.path);
        self.add_tokens(&[], call.tokens.clone());
    }

    // `pub(in path)` imports nothing.
    fn visit_visibility(&mut self, _: &syn::Visibility) {}
}
