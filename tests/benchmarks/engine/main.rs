//! One measurement of the engine, natively or in wasm. `scripts/bench` takes many and compares them.

mod workload;

#[cfg(not(target_arch = "wasm32"))]
mod native;
#[cfg(target_arch = "wasm32")]
mod wasm;

fn main() {
    #[cfg(not(target_arch = "wasm32"))]
    native::measure();
}
