//! Edits, links, imports, cancels and single slices of work, in random order.

use std::cell::Cell;
use std::rc::Rc;

use enumset::EnumSet;

use super::*;
use crate::app::address::AddressWriter;
use crate::app::command::Effect;
use crate::app::editor::{Lock, Outcome};
use crate::app::route::View;
use crate::generate::Generator;
use crate::io::decode_link;
use crate::model::ItemId;
use crate::placement::Algorithm;
use crate::random::Random;

#[test]
fn locks_hold_and_undo_restores_and_the_address_follows() {
    let mut undos = 0;
    for seed in 0..40 {
        let mut run = Run::new(seed);
        for _ in 0..300 {
            run.act();
        }
        run.check_the_address();
        undos += run.undos;
    }
    assert!(undos > 100, "only {undos} undos were checked");
}

/// The kind of edit that changed the document, as far as the history is concerned.
#[derive(Clone, Copy, Default, PartialEq)]
enum Kind {
    Typing,
    History(Direction),
    #[default]
    Other,
}

struct Run {
    seed: u64,
    random: Random,
    session: Session,
    links: [String; 5],
    applied: Rc<Cell<Kind>>,
    /// What undo should bring back, with the kind of edit that replaced it.
    past: Vec<(Scenario, Kind)>,
    future: Vec<Scenario>,
    undos: usize,
    writer: AddressWriter,
    address_bar: String,
    now: f64,
}

impl Run {
    fn new(seed: u64) -> Self {
        let links = [
            "items=0.4,0.6,0.1,0.15&fail=1,2".into(),
            "lock=items,f&step=2&items=0.3,0.6,0.2".into(),
            "lock=eta,capacity,algorithm&eta=3&items=0.5".into(),
            "lock=items&items=0.4&fail=99".into(),
            long_link(),
        ];
        Self {
            seed,
            random: Random::new(seed),
            session: opened(&links[0]),
            links,
            applied: Rc::default(),
            past: Vec::new(),
            future: Vec::new(),
            undos: 0,
            writer: AddressWriter::default(),
            address_bar: String::new(),
            now: 0.0,
        }
    }

    fn pick<T: Clone>(&mut self, choices: &[T]) -> T {
        choices[self.random.index(choices.len())].clone()
    }

    fn act(&mut self) {
        let command = match self.random.index(100) {
            0..60 => return self.work(),
            60..85 => self.edit(),
            85..88 => {
                let link = self.pick(&self.links.clone());
                Command::OpenLink { link, author: self.pick(&[Author::AddressBar, Author::Host]) }
            }
            88..91 => Command::Cancel,
            91..94 => Command::Seek(self.random.index(8)),
            94..96 => Command::Navigate(self.pick(&[View::Playground, View::Pack]).into()),
            _ => Command::WriteLink,
        };
        self.session.handle(command);
        self.write_the_address();
    }

    fn edit(&mut self) -> Command {
        let setting = self.pick(&[Setting::Eta, Setting::F, Setting::Capacity, Setting::Classes]);
        let text = self.pick(&["", "1", "2", "3", "13", "1/3", "x"]);
        let bin = BinId::from_index(self.random.index(9));
        let item = ItemId::from_index(self.random.index(5));
        let imported = decode_link("f=3&items=0.7,0.2&fail=1").unwrap();
        let edit = self.pick(&[
            typed(setting, text),
            entered(setting, text),
            Edit::SetAlgorithm(Algorithm::StretchFit),
            Edit::ToggleBin(bin),
            Edit::FailBeyondF(bin),
            Edit::RemoveItem(item),
            add("1/7"),
            Edit::ReplaceItems { events: imported.events[..2].to_vec(), capacity: 2.into() },
            Edit::OpenJson { text: imported.to_json().into(), step: Some(1) },
            Edit::RandomItems { generator: Generator::Weibull, count: 3, seed: 1, replaces: false },
            Edit::RandomEvents { count: 4, seed: 1 },
            UNDO,
            UNDO,
            UNDO,
            Edit::History(Direction::Redo),
        ]);
        let kind = match edit {
            Edit::Set { .. } => Kind::Typing,
            Edit::History(direction) => Kind::History(direction),
            _ => Kind::Other,
        };
        let applied = self.applied.clone();
        let reply = move |outcome| {
            if let Outcome::Applied(_) = outcome {
                applied.set(kind);
            }
        };
        let feedback = Feedback { summary: None, reply: Some(Box::new(reply)) };
        Command::Edit { edit, revision: self.session.document().revision(), feedback }
    }

    fn work(&mut self) {
        let (before, revision) =
            (self.session.scenario().clone(), self.session.document().revision());
        let locks = self.session.options().locks;
        self.session.work();
        for effect in self.session.take_effects() {
            if let Effect::Reply(reply, outcome) = effect {
                reply(outcome);
            }
        }
        if self.session.document().revision() == revision {
            assert_eq!(*self.session.scenario(), before, "seed {}", self.seed);
        } else {
            self.check_the_locks(locks, &before);
            self.check_the_history(before);
        }
        self.write_the_address();
    }

    /// Only a link may change what is locked.
    fn check_the_locks(&self, locks: EnumSet<Lock>, old: &Scenario) {
        let new = self.session.scenario();
        let is_kept = |lock| match lock {
            Lock::Eta => old.params.eta() == new.params.eta(),
            Lock::F => old.params.f() == new.params.f(),
            Lock::Capacity => old.capacity == new.capacity,
            Lock::Algorithm => old.algorithm == new.algorithm,
            Lock::Items => old.sizes().eq(new.sizes()),
        };
        let is_linked = || self.links.iter().any(|link| decode_link(link).as_ref() == Ok(new));
        assert!(locks.iter().all(is_kept) || is_linked(), "seed {}", self.seed);
    }

    fn check_the_history(&mut self, before: Scenario) {
        let (now, seed) = (self.session.scenario(), self.seed);
        match self.applied.take() {
            Kind::History(Direction::Undo) => {
                // One undo may take back several edits, if they were all typing.
                let is_merged =
                    |(old, kind): &mut (Scenario, _)| *kind == Kind::Typing && old != now;
                while self.past.pop_if(is_merged).is_some() {}
                assert_eq!(self.past.pop().unwrap().0, *now, "seed {seed}");
                self.future.push(before);
                self.undos += 1;
            }
            Kind::History(Direction::Redo) => {
                assert_eq!(self.future.pop().as_ref(), Some(now), "seed {seed}");
                self.past.push((before, Kind::Other));
            }
            kind => {
                self.past.push((before, kind));
                self.future.clear();
            }
        }
    }

    /// The browser refuses one write in three. Says whether the address is up to date.
    fn write_the_address(&mut self) -> bool {
        self.now += 20.0;
        let Some(wanted) = self.session.address() else { return false };
        let write = |_| {
            let accepts = self.random.percent(67);
            if accepts {
                self.address_bar.clone_from(&wanted.fragment);
            }
            accepts
        };
        self.writer.update(&wanted, self.now, write).is_none()
    }

    fn check_the_address(&mut self) {
        self.session.settle();
        assert!((0..10_000).any(|_| self.write_the_address()), "seed {}", self.seed);
        let (session, reloaded) = (&self.session, opened(&self.address_bar));
        let shown = |it: &Session| (it.options(), it.route().clone(), it.timeline().position());
        assert_eq!(reloaded.scenario(), session.scenario(), "seed {}", self.seed);
        assert_eq!(shown(&reloaded), shown(session), "seed {}", self.seed);
        assert_eq!(reloaded.failed_bins(), session.failed_bins(), "seed {}", self.seed);
    }
}
