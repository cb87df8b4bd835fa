//! The wasm module that Trunk builds. Its exports are the library's JavaScript API.

use harmonic_stretch as _;

fn main() {}
