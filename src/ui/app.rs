//! Runs the playground in a browser: actions in, slices of work between frames, effects out.

use std::cell::Cell;

use gloo::timers::callback::Timeout;
use yew::prelude::*;

use super::browser::{self, Page, Site, Ticker, now};
use super::{Ui, views};
use crate::playground::{Action, Edit, Effect, Playground, Sight, Timer, opening};
use crate::timeline::Timeline;

/// How long the page works before it lets the browser paint and listen.
const SLICE_MS: f64 = 10.0;
const PROGRESS_MS: f64 = 120.0;

pub struct App {
    state: Playground,
    send: Callback<Action>,
    /// The address and the parent window, if this playground is the whole page.
    page: Option<Page>,
    ticker: Ticker,
    timers: Vec<(Timer, Timeout)>,
    rendered_at: f64,
    /// What is to be shown after the next render, and where the focus goes if that drops it.
    sights: Vec<Sight>,
    refuge: Option<&'static str>,
}

#[derive(Properties)]
pub struct Props {
    pub site: Site,
    pub timeline: Cell<Option<Timeline>>,
}

pub enum Message {
    Act(Action),
    /// Time to go on with whatever is unfinished.
    Tick,
}

/// The root's properties never change.
impl PartialEq for Props {
    fn eq(&self, _: &Self) -> bool {
        true
    }
}

impl Component for App {
    type Message = Message;
    type Properties = Props;

    fn create(context: &Context<Self>) -> Self {
        let Props { site, timeline } = context.props();
        let send = context.link().callback(Message::Act);
        let tick = context.link().callback(|()| Message::Tick);
        let mut app = Self {
            state: Playground::new(timeline.take().unwrap_or_else(opening)),
            page: site.is_page.then(|| Page::new(site, &send, &tick)),
            send,
            ticker: Ticker::new(tick),
            timers: Vec::new(),
            rendered_at: 0.0,
            sights: Vec::new(),
            refuge: None,
        };
        let link = if site.is_page { browser::fragment() } else { String::new() };
        Component::update(&mut app, context, Message::Act(Edit::OpenLink(link).into()));
        app
    }

    fn update(&mut self, context: &Context<Self>, message: Message) -> bool {
        let start = now();
        self.refuge = browser::refuge(&context.props().site);
        let mut has_changed = matches!(message, Message::Act(_));
        if let Message::Act(action) = message {
            self.state.reduce(action);
        }
        while !self.state.tasks.is_idle() && now() - start < SLICE_MS {
            has_changed |= self.state.work();
        }
        if !self.state.tasks.is_idle() {
            self.ticker.request();
        }
        for effect in std::mem::take(&mut self.state.effects) {
            self.perform(effect, &context.props().site);
        }
        if let Some(page) = &mut self.page {
            page.follow(&self.state);
        }
        has_changed
            || self.state.tasks.progress().is_some() && start - self.rendered_at > PROGRESS_MS
    }

    fn view(&self, context: &Context<Self>) -> Html {
        views::playground(&Ui { state: &self.state, send: &self.send, site: &context.props().site })
    }

    fn rendered(&mut self, context: &Context<Self>, _: bool) {
        let site = &context.props().site;
        self.sights.drain(..).for_each(|sight| browser::show(sight, site));
        if let Some(refuge) = self.refuge {
            browser::regain_focus(site, refuge);
        }
        self.rendered_at = now();
    }
}

impl App {
    fn perform(&mut self, effect: Effect, site: &Site) {
        match effect {
            Effect::Later(timer, delay) => {
                let send = self.send.clone();
                self.timers.retain(|(set, _)| *set != timer);
                self.timers
                    .push((timer, Timeout::new(delay, move || send.emit(Action::Timer(timer)))));
            }
            Effect::Download { name, mime, text } => browser::download_text(name, mime, &text),
            Effect::DownloadPng { svg, size } => browser::download_png(&svg, size, &self.send),
            Effect::Copy(text) => browser::copy(&text, site, &self.send),
            Effect::Show(sight) => self.sights.push(sight),
            Effect::Report(report) => {
                self.page.iter().for_each(|page| page.report(&report, &self.state))
            }
        }
    }
}
