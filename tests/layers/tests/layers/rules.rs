//! The rules for layers and for sibling files.

use std::collections::{BTreeMap, BTreeSet};

use crate::modules::{Crate, Path, file_of};

const MOST_LAYERS: usize = 12;

/// For each file, the siblings that it imports, each with one of the imports as an example.
///
/// A file stands for its folder too.
type Imports = BTreeMap<String, BTreeMap<String, String>>;

/// A sentence for each breach of the rules. The files of `allowed_circle` must form one circle.
pub fn faults(krate: &Crate, allowed_circle: &[&str]) -> Vec<String> {
    let mut faults = layer_faults(krate);
    let imports = sibling_imports(krate);
    let mut circles = circles(&imports);
    if !allowed_circle.is_empty() && !circles.remove(&allowed_circle.iter().copied().collect()) {
        faults.push(format!("the allowed circle is no longer {}", allowed_circle.join(", ")));
    }
    for circle in circles {
        let names = Vec::from_iter(circle.iter().copied()).join(", ");
        let mut fault = format!("{names} import each other in a circle:");
        for (sibling, example) in circle.iter().flat_map(|file| &imports[*file]) {
            if circle.contains(sibling.as_str()) {
                fault += &format!("\n    {example}");
            }
        }
        faults.push(fault);
    }
    faults
}

/// Each path that is written outside the root, with its module.
fn paths(krate: &Crate) -> impl Iterator<Item = (&Path, &Path)> {
    let modules = krate.modules.iter().filter(|(from, _)| !from.is_empty());
    modules.flat_map(|(from, module)| module.paths.iter().map(move |path| (from, path)))
}

fn describe(from: &Path, path: &Path) -> String {
    format!("{} names {}", file_of(from), path.join("::"))
}

fn layer_faults(krate: &Crate) -> Vec<String> {
    let layers = &krate.modules[&Path::new()].children;
    let rank = |path: &Path| layers.iter().position(|layer| Some(layer) == path.first());
    let mut faults = Vec::new();
    if layers.len() > MOST_LAYERS {
        faults.push(format!("{} top-level modules are more than {MOST_LAYERS}", layers.len()));
    }
    for (from, path) in paths(krate) {
        let Some(target) = krate.absolute(from, path) else { continue };
        if rank(&target).is_none() {
            faults.push(format!("{} through the crate's root", describe(from, path)));
        } else if rank(&target) > rank(from) {
            faults.push(format!("{}, of a later layer", describe(from, path)));
        }
    }
    faults
}

fn sibling_imports(krate: &Crate) -> Imports {
    let mut imports = Imports::new();
    for (from, path) in paths(krate) {
        let Some(to) = krate.resolve(from, path) else { continue };
        // Nothing differs between a module and its parent, and layers have a rule of their own.
        if let Some(depth @ 1..) = from.iter().zip(&to).position(|(from, to)| from != to) {
            let siblings = imports.entry(file_of(&from[..=depth])).or_default();
            siblings.insert(file_of(&to[..=depth]), describe(from, path));
        }
    }
    imports
}

/// Each largest set of files that all reach each other.
fn circles(imports: &Imports) -> BTreeSet<BTreeSet<&str>> {
    let circle_of = |file: &String| {
        let mut circle = reachable(imports, file);
        circle.retain(|other| reachable(imports, other).contains(file.as_str()));
        circle
    };
    imports.keys().map(circle_of).filter(|circle| !circle.is_empty()).collect()
}

fn reachable<'a>(imports: &'a Imports, start: &str) -> BTreeSet<&'a str> {
    let mut found = BTreeSet::new();
    let mut waiting = vec![start];
    while let Some(file) = waiting.pop() {
        for sibling in imports.get(file).into_iter().flat_map(BTreeMap::keys) {
            if found.insert(sibling.as_str()) {
                waiting.push(sibling);
            }
        }
    }
    found
}
