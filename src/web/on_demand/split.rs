//! The placeholder that is shown until a component's code has been fetched.

use wasm_split_helpers::SplitLoaderError;
use yew::prelude::*;

use crate::job::poll;
use crate::web::widgets::{Button, text};

/// The function that renders `C`. If anything else renders `C`, its code stays in the first load.
pub type Fetched<C> = Result<fn(<C as BaseComponent>::Properties) -> Html, SplitLoaderError>;

pub trait Fetch: BaseComponent<Properties: Clone> {
    async fn fetch() -> Fetched<Self>;
}

pub enum OnDemand<C: Fetch> {
    Fetching,
    Retrying,
    Done(Fetched<C>),
}

impl<C: Fetch> Component for OnDemand<C> {
    /// The next state.
    type Message = Self;
    type Properties = C::Properties;

    fn create(context: &Context<Self>) -> Self {
        let mut fetch = Box::pin(async { Self::Done(C::fetch().await) });
        // A component that has been shown before is ready at once.
        poll(fetch.as_mut()).unwrap_or_else(|| {
            context.link().send_future(fetch);
            Self::Fetching
        })
    }

    fn update(&mut self, context: &Context<Self>, next: Self) -> bool {
        if let Self::Retrying = next {
            context.link().send_future(async { Self::Done(C::fetch().await) });
        }
        *self = next;
        true
    }

    fn view(&self, context: &Context<Self>) -> Html {
        match self {
            Self::Fetching => loading(),
            Self::Retrying => failure(None),
            Self::Done(Err(_)) => failure(Some(context.link().callback(|()| Self::Retrying))),
            Self::Done(Ok(render)) => render(context.props().clone()),
        }
    }
}

/// It is focusable, so that the keyboard focus has somewhere to go while the part loads.
fn loading() -> Html {
    html! { <p class="fetching muted" role="status" tabindex="-1">{ text("Loading…") }</p> }
}

/// The button stays during a retry, so that it keeps the focus.
fn failure(on_retry: Option<Callback<()>>) -> Html {
    html! {
        <div class="fetching">
            <p role="alert">{ text(
                "This part of the page could not be loaded. Check your connection. If the site has \
                 been updated since you opened it, save your work and reload the page."
            ) }</p>
            <Button label="Try again" disabled={on_retry.is_none()} on_click={on_retry.unwrap_or_default()} />
        </div>
    }
}
