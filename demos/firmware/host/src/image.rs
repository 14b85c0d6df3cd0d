//! What a linked firmware holds: its sizes, its symbols, and the references between them.

use std::{
    collections::{BTreeMap, BTreeSet},
    fs,
    path::Path,
};

use anyhow::{Context, Result, ensure};
use object::{
    Object, ObjectSection, ObjectSymbol, RelocationTarget, SymbolKind, read::elf::ElfFile32,
};

const RAM_START: u64 = 0x2000_0000;

pub struct Symbol {
    pub name: String,
    pub size: u64,
    address: u64,
}

impl Symbol {
    pub fn is_in_ram(&self) -> bool {
        self.address >= RAM_START
    }

    pub fn is_font(&self) -> bool {
        self.name.contains("FONT")
    }

    /// Whether it is of the test rig, which stands where a HAL would.
    pub fn is_rig(&self) -> bool {
        ["firmware_device::rig::", "firmware_device::semihosting::"]
            .iter()
            .any(|path| self.name.starts_with(path))
    }
}

pub struct Image {
    /// One for each address.
    pub symbols: Vec<Symbol>,
    /// Every name, aliases included.
    names: BTreeSet<String>,
    /// Who refers to whom.
    references: BTreeSet<(String, String)>,
    /// `.text`, `.rodata` and the initial values of `.data`.
    flash_sections: u64,
    ram_sections: u64,
}

impl Image {
    pub fn read(path: &Path) -> Result<Self> {
        let bytes = fs::read(path).with_context(|| format!("cannot read {}", path.display()))?;
        let elf: ElfFile32<'_> = ElfFile32::parse(&*bytes)?;
        let demangle = |name| format!("{:#}", rustc_demangle::demangle(name));
        let (mut by_address, mut names) = (BTreeMap::new(), BTreeSet::new());
        let vectors = elf.section_by_name(".vector_table").map(|section| section.index());
        for symbol in elf.symbols().filter(|s| s.size() > 0 && s.section_index() != vectors) {
            // The address of a Thumb function has bit 0 set.
            let address = symbol.address() & !u64::from(symbol.kind() == SymbolKind::Text);
            let name = demangle(symbol.name()?);
            names.insert(name.clone());
            by_address.insert(address, Symbol { name, size: symbol.size(), address });
        }
        let mut references = BTreeSet::new();
        for section in
            [".text", ".rodata", ".data"].iter().filter_map(|name| elf.section_by_name(name))
        {
            for (address, relocation) in section.relocations() {
                let RelocationTarget::Symbol(index) = relocation.target() else { continue };
                let owner = by_address.range(..=address).next_back().map(|(_, symbol)| symbol);
                let owner = owner.filter(|symbol| address < symbol.address + symbol.size);
                let from = owner.map_or("an unnamed constant", |symbol| &symbol.name);
                references.insert((from.to_owned(), demangle(elf.symbol_by_index(index)?.name()?)));
            }
        }
        ensure!(!references.is_empty(), "{} was linked without --emit-relocs", path.display());
        let total = |names: [&str; 3]| {
            names
                .iter()
                .filter_map(|name| elf.section_by_name(name))
                .map(|section| section.size())
                .sum()
        };
        Ok(Self {
            symbols: by_address.into_values().collect(),
            names,
            references,
            flash_sections: total([".text", ".rodata", ".data"]),
            ram_sections: total([".data", ".bss", ".uninit"]),
        })
    }

    pub fn total(&self, is_counted: impl Fn(&Symbol) -> bool) -> u64 {
        self.symbols.iter().filter(|symbol| is_counted(symbol)).map(|symbol| symbol.size).sum()
    }

    pub fn fonts(&self) -> u64 {
        self.total(Symbol::is_font)
    }

    pub fn flash(&self) -> u64 {
        self.flash_sections
            - self.fonts()
            - self.total(|symbol| symbol.is_rig() && !symbol.is_in_ram())
    }

    pub fn ram(&self) -> u64 {
        self.ram_sections - self.total(|symbol| symbol.is_rig() && symbol.is_in_ram())
    }

    /// A symbol that only a heap would bring.
    pub fn allocator(&self) -> Option<&str> {
        let marks =
            ["__rust_alloc", "__rust_no_alloc_shim", "__rg_", "__rdl_", "alloc::", "malloc"];
        self.names
            .iter()
            .map(String::as_str)
            .find(|name| marks.iter().any(|mark| name.contains(mark)))
    }

    /// Each place that can start a panic, and the function of `core` that it calls for that.
    pub fn panic_paths(&self) -> impl Iterator<Item = &(String, String)> {
        self.references.iter().filter(|(from, to)| is_panic(to) && !is_panic(from))
    }
}

/// Whether a function does nothing but panic.
fn is_panic(name: &str) -> bool {
    let is_core = name.trim_start_matches('<').starts_with("core::");
    name.ends_with("rust_begin_unwind")
        || is_core && (name.contains("panic") || name.contains("_fail"))
}
