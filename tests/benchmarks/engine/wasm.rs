//! The same measurement's two halves, exported so that JavaScript can time the second.

use wasm_bindgen::prelude::wasm_bindgen;

use crate::workload::Workload;

#[wasm_bindgen]
pub struct Trial(Workload);

#[wasm_bindgen]
impl Trial {
    #[wasm_bindgen(constructor)]
    pub fn new(workload: &str, items: usize) -> Self {
        Self(Workload::new(workload, items))
    }

    /// Returns the bins opened. As in the native run, freeing them is left out.
    pub fn pack(&self, algorithm: &str) -> usize {
        std::mem::ManuallyDrop::new(self.0.pack(algorithm)).bins_opened()
    }
}
