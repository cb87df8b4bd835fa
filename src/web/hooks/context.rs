//! What a component may ask of the playground that it is in.

use std::any::{Any, TypeId};
use std::cell::{Ref, RefCell};
use std::collections::BTreeMap;
use std::rc::{Rc, Weak};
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

/// A shared value whose changes redraw the components that use any `SharedState`.
pub struct SharedState<T> {
    value: Rc<RefCell<T>>,
    readers: Rc<RefCell<Readers>>,
}

type Readers = Vec<Weak<UseForceUpdateHandle>>;

#[hook]
pub fn use_shared_state<T: Default + 'static>() -> SharedState<T> {
    let (readers, redraw) = (use_shared::<Readers>(), use_force_update());
    // Only the component holds the handle, so the weak reference expires when it unmounts.
    use_ref(|| {
        let (redraw, mut readers) = (Rc::new(redraw), readers.borrow_mut());
        readers.retain(|reader| reader.strong_count() > 0);
        readers.push(Rc::downgrade(&redraw));
        redraw
    });
    SharedState { value: use_shared(), readers }
}

impl<T: 'static> SharedState<T> {
    pub fn get(&self) -> Ref<'_, T> {
        self.value.borrow()
    }

    pub fn callback<E: 'static>(&self, change: impl Fn(&mut T, E) + 'static) -> Callback<E> {
        let (value, readers) = (self.value.clone(), self.readers.clone());
        Callback::from(move |event| {
            change(&mut value.borrow_mut(), event);
            let readers = readers.borrow().clone();
            readers.iter().filter_map(Weak::upgrade).for_each(|reader| reader.force_update());
        })
    }
}
