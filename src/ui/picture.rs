//! The packing, drawn to the width it has, with its pointer and keyboard handling.

use std::rc::Rc;

use wasm_bindgen::JsCast;
use web_sys::{Element, SvgElement};
use yew::prelude::*;

use super::browser::SizeWatch;
use super::shape::{Shape, shape};
use crate::figure::{Drawing, Scene, Svg};
use crate::model::{BinId, ItemId};
use crate::playground::{Action, Target};

const PHONE_WIDTH: f64 = 600.0;
const LAPTOP_WIDTH: f64 = 860.0;

pub struct Picture {
    frame: NodeRef,
    width: f64,
    zoom: f64,
    drawing: Drawing,
    figure: Rc<Svg>,
    /// What the pointer or the keyboard is on.
    lit: (Option<BinId>, Option<ItemId>),
    /// The one bin that Tab stops at.
    current: Option<BinId>,
    reached: Target,
    _size: Option<SizeWatch>,
}

#[derive(Properties, PartialEq)]
pub struct Props {
    pub scene: Rc<Scene>,
    pub target: Target,
    pub selected: Option<ItemId>,
    /// Off where it would give an answer away.
    pub lights_related: bool,
    /// Off in a frame, where height is dear.
    pub may_grow: bool,
    pub send: Callback<Action>,
}

pub enum Message {
    Resized,
    Event(Event),
}

impl Component for Picture {
    type Message = Message;
    type Properties = Props;

    fn create(_: &Context<Self>) -> Self {
        let (frame, figure, reached) = Default::default();
        let drawing = Drawing::default();
        Self {
            frame,
            width: 0.0,
            zoom: 1.0,
            drawing,
            figure,
            lit: (None, None),
            current: None,
            reached,
            _size: None,
        }
    }

    fn changed(&mut self, context: &Context<Self>, old: &Props) -> bool {
        if context.props().scene != old.scene {
            self.draw(context.props());
            self.lit = (None, None);
        }
        true
    }

    fn update(&mut self, context: &Context<Self>, message: Message) -> bool {
        let before = (self.width, self.lit, self.current);
        match message {
            Message::Resized => {
                self.width =
                    self.frame.cast().map_or(0, |frame: Element| frame.client_width()).into();
                if self.width != before.0 {
                    self.draw(context.props());
                }
            }
            Message::Event(event) => self.react(&event, context.props()),
        }
        (self.width, self.lit, self.current) != before
    }

    fn view(&self, context: &Context<Self>) -> Html {
        let (bin, item) = self.lit;
        let spotlight = self.drawing.spotlight(bin, item.or(context.props().selected));
        let heard = context.link().callback(|event: Event| {
            // This cannot wait for the message to arrive.
            if is_for_the_picture(&event) {
                event.prevent_default();
            }
            Message::Event(event)
        });
        html! {
            <div class="picture" ref={&self.frame} role="group" aria-label="The bins"
                onclick={heard.reform(Into::into)} onkeydown={heard.reform(Into::into)}
                onpointerover={heard.reform(Into::into)} onpointerout={heard.reform(Into::into)}
                onfocusin={heard.reform(Into::into)} onfocusout={heard.reform(Into::into)}
                ondragover={heard.reform(Into::into)} ondrop={heard.reform(Into::into)}>
                if self.width > 0.0 {
                    <Shape svg={&self.figure} />
                    { shape(&self.zoomed(spotlight)) }
                }
            </div>
        }
    }

    fn rendered(&mut self, context: &Context<Self>, is_first: bool) {
        if let Some(frame) = self.frame.cast().filter(|_| is_first) {
            self._size = SizeWatch::new(&frame, context.link().callback(|()| Message::Resized));
            return context.link().send_message(Message::Resized);
        }
        let target = context.props().target;
        if std::mem::replace(&mut self.reached, target) != target {
            target.bin.inspect(|&bin| self.go_to(bin, target.takes_focus));
        }
        self.find("[tabindex='0']").inspect(|stop| _ = stop.set_attribute("tabindex", "-1"));
        let stop = self.current.and_then(|bin| self.node(bin)).or_else(|| self.find("[data-bin]"));
        stop.inspect(|stop| _ = stop.set_attribute("tabindex", "0"));
    }
}

impl Picture {
    fn draw(&mut self, props: &Props) {
        // A few bins, or a projector's width, leave room to draw them larger.
        let most_zoom = (self.width / LAPTOP_WIDTH).max(1.0);
        self.zoom = match props.scene.bins().count() {
            _ if !props.may_grow => 1.0,
            ..=12 if self.width > PHONE_WIDTH => 1.4 * most_zoom.min(1.3),
            ..=60 => most_zoom.min(1.6),
            _ => 1.0,
        };
        self.drawing = Drawing::new(&props.scene, self.width / self.zoom);
        let figure = self.drawing.take_svg();
        self.figure = Rc::new(self.zoomed(figure));
    }

    fn zoomed(&self, svg: Svg) -> Svg {
        svg.zoomed(self.zoom, (self.drawing.width, self.drawing.height))
    }

    fn react(&mut self, event: &Event, props: &Props) {
        let bin = number_around(event, "data-bin").and_then(BinId::new);
        let item = number_around(event, "data-item").and_then(ItemId::new);
        let shift = event.unchecked_ref::<MouseEvent>().shift_key();
        let press = |bin| props.send.emit(Action::Press { bin, item, inspects: shift });
        let lit = (bin.filter(|_| props.lights_related && item.is_none()), item);
        match (&*event.type_(), bin) {
            ("click", Some(bin)) => press(bin),
            ("drop", Some(bin)) if !is_file_drag(event) => press(bin),
            ("pointerover", _)
                if event.unchecked_ref::<PointerEvent>().pointer_type() == "mouse" =>
            {
                self.lit = lit
            }
            ("pointerout" | "focusout", _) => self.lit = (None, None),
            ("focusin", Some(_)) => {
                self.current = bin;
                if self.find(":focus-visible").is_some() {
                    self.lit = lit;
                }
            }
            ("keydown", Some(bin)) if is_for_the_picture(event) => {
                let next = match &*event.unchecked_ref::<KeyboardEvent>().key() {
                    "ArrowLeft" => self.drawing.neighbour(bin, -1, 0.0),
                    "ArrowRight" => self.drawing.neighbour(bin, 1, 0.0),
                    "ArrowUp" => self.drawing.neighbour(bin, 0, -1.0),
                    "ArrowDown" => self.drawing.neighbour(bin, 0, 1.0),
                    "Home" => self.drawing.bins().next(),
                    "End" => self.drawing.bins().next_back(),
                    _ => return press(bin),
                };
                next.inspect(|&next| self.go_to(next, true));
            }
            _ => {}
        }
    }

    /// Without the focus, only the picture's own box scrolls: never the page, nor a parent page.
    fn go_to(&self, bin: BinId, takes_focus: bool) {
        let Some(node) = self.node(bin) else { return };
        if takes_focus {
            _ = node.unchecked_ref::<SvgElement>().focus();
        } else if let Ok(Some(scroller)) = node.closest(".scroller") {
            let (inner, outer) =
                (node.get_bounding_client_rect(), scroller.get_bounding_client_rect());
            if inner.bottom() < outer.top() + 40.0 || inner.top() > outer.bottom() - 40.0 {
                scroller.scroll_by_with_x_and_y(0.0, inner.top() - outer.top() - 40.0);
            }
        }
    }

    fn node(&self, bin: BinId) -> Option<Element> {
        self.find(&format!("[data-bin='{}']", bin.number()))
    }

    fn find(&self, selector: &str) -> Option<Element> {
        self.frame.cast::<Element>()?.query_selector(selector).ok()?
    }
}

/// Whether the picture handles `event` in place of the browser and the page's shortcuts.
fn is_for_the_picture(event: &Event) -> bool {
    match &*event.type_() {
        "dragover" | "drop" => !is_file_drag(event),
        "keydown" => {
            let event = event.unchecked_ref::<KeyboardEvent>();
            let (key, is_plain) =
                (event.key(), !event.ctrl_key() && !event.meta_key() && !event.alt_key());
            let moves = key.starts_with("Arrow") || matches!(&*key, "Home" | "End" | " ");
            is_plain && (key == "Enter" || moves && !event.shift_key())
        }
        _ => false,
    }
}

pub fn is_file_drag(event: &Event) -> bool {
    let data = event.unchecked_ref::<DragEvent>().data_transfer();
    data.is_some_and(|data| data.types().includes(&"Files".into(), 0))
}

/// The number in `attribute` on the event's target or the nearest element around it.
fn number_around(event: &Event, attribute: &str) -> Option<u32> {
    let holder = event.target()?.unchecked_into::<Element>().closest(&format!("[{attribute}]"));
    holder.ok()??.get_attribute(attribute)?.parse().ok()
}
