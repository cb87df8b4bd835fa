//! What a component may ask of the playground that it is in.

use std::any::{Any, TypeId};
use std::cell::RefCell;
use std::collections::BTreeMap;
use std::rc::Rc;
use std::sync::atomic::{AtomicU32, Ordering};

use yew::prelude::*;

use crate::web::browser::Site;

#[hook]
pub fn use_site() -> Rc<Site> {
    use_context().expect("the shell provides the site")
}

/// An element id that no other component in the document has.
#[hook]
pub fn use_id() -> AttrValue {
    static COUNT: AtomicU32 = AtomicU32::new(0);
    let id =
        use_memo((), |()| AttrValue::from(format!("hs-{}", COUNT.fetch_add(1, Ordering::Relaxed))));
    (*id).clone()
}

/// One value of each type, kept for as long as the playground is mounted.
#[derive(Clone, Default)]
pub struct Shared(Rc<RefCell<BTreeMap<TypeId, Rc<dyn Any>>>>);

impl PartialEq for Shared {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}

/// A value that outlives its view, such as a score. Changing it redraws nothing.
#[hook]
pub fn use_shared<T: Default + 'static>() -> Rc<RefCell<T>> {
    let Shared(values) = use_context().expect("the shell provides the shared values");
    let new = || Rc::new(RefCell::new(T::default())) as Rc<dyn Any>;
    let value = values.borrow_mut().entry(TypeId::of::<T>()).or_insert_with(new).clone();
    value.downcast().unwrap_or_default()
}
