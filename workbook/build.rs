//! Caps the module's memory at 1 GiB. A small file can describe a sheet that would take more.

fn main() {
    if std::env::var("CARGO_CFG_TARGET_ARCH").is_ok_and(|arch| arch == "wasm32") {
        println!("cargo::rustc-link-arg-cdylib=--max-memory={}", 1 << 30);
    }
}
