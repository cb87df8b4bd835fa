//! A drawing as one small component for each frame and bin, so that a click renders only those
//! that it changed.

use std::rc::Rc;

use yew::prelude::*;

use super::shape::{Shape, element, shape};
use crate::figure::{Cell, Drawing, Frame};
use crate::model::BinId;

#[derive(Properties)]
pub struct Props {
    pub drawing: Rc<Drawing>,
    /// The one cell that the Tab key stops at.
    pub tab_stop: Option<BinId>,
}

impl PartialEq for Props {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.drawing, &other.drawing) && self.tab_stop == other.tab_stop
    }
}

#[component]
pub fn Layers(Props { drawing, tab_stop }: &Props) -> Html {
    let frames = drawing.frames.iter().map(|frame| html! { <FrameShape {frame} /> });
    let cells = drawing.cells.iter().map(|cell| {
        let is_tab_stop = Some(cell.id()) == *tab_stop;
        html! { <CellShape key={cell.id().number()} {cell} {is_tab_stop} /> }
    });
    let mut root = element(&drawing.root("figure"), None);
    root.add_children([
        html! { <g aria-hidden="true"><Shape svg={&drawing.backdrop} />{ for frames }</g> },
        html! { <g>{ for cells }</g> },
        html! { <Shape svg={&drawing.arrows} /> },
    ]);
    root.into()
}

#[derive(Properties, PartialEq)]
struct FrameProps {
    frame: Rc<Frame>,
}

#[component]
fn FrameShape(FrameProps { frame }: &FrameProps) -> Html {
    shape(&frame.svg())
}

#[derive(Properties, PartialEq)]
struct CellProps {
    cell: Rc<Cell>,
    is_tab_stop: bool,
}

#[component]
fn CellShape(CellProps { cell, is_tab_stop }: &CellProps) -> Html {
    shape(&cell.button(*is_tab_stop))
}
