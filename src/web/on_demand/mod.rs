//! Components whose code the page fetches when they are first shown.
//!
//! Only the `split` feature does this. Without it the module is whole, as the JavaScript API,
//! `standalone.html` and `trunk serve` need it to be.

#[cfg(feature = "split")]
pub mod split;

/// The selector of the "Loading…" text that stands in for a component while it is fetched.
pub const PLACEHOLDER: &str = "p.fetching";

/// `on_demand!(part: module::Component)` is like `pub use module::Component`, but the component's
/// code goes into the file of that part. Its props must be `Clone`.
///
/// Code that two parts share goes into a further file, so keep the parts few.
macro_rules! on_demand {
    ($part:ident: $module:ident::$component:ident) => {
        #[cfg(not(feature = "split"))]
        pub use self::$module::$component;

        #[cfg(feature = "split")]
        pub type $component = crate::web::on_demand::split::OnDemand<$module::$component>;

        #[cfg(feature = "split")]
        const _: () = {
            use crate::web::on_demand::split::{Fetch, Fetched};

            // The splitter needs a name that differs at each use of this macro.
            #[wasm_split_helpers::wasm_split($part, fallible)]
            fn $module() -> Fetched<self::$module::$component> {
                Ok(|props| yew::html! { <self::$module::$component ..props /> })
            }

            impl Fetch for self::$module::$component {
                async fn fetch() -> Fetched<Self> {
                    $module().await
                }
            }
        };
    };
}

pub(super) use on_demand;
