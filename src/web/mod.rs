//! Yew components and hooks.

pub mod picture;
pub mod size;
