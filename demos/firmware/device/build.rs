fn main() {
    println!("cargo::rerun-if-changed=memory.x");
    println!("cargo::rustc-link-search={}", env!("CARGO_MANIFEST_DIR"));
    println!("cargo::rustc-link-arg-bins=-Tlink.x");
    // The host finds the callers of panics in the relocations, which take no flash.
    println!("cargo::rustc-link-arg-bins=--emit-relocs");
}
