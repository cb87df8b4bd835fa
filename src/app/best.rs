//! The search for the best packing. It can be stopped and continued, and keeps its best result.

use std::rc::Rc;

use super::feature::{Feature, Progress};
use crate::analysis::{Optimum, OptimumSearch};
use crate::error::{Error, Result};
use crate::job::{Job, Pace};
use crate::scenario::Scenario;
use crate::study::{Outcome, Workload, measure};

/// Copying out this many items costs about as much as one step of the search.
const ITEMS_PER_STEP: usize = 200;

pub struct Found {
    pub optimum: Optimum,
    pub outcome: Outcome,
}

pub struct BestSearch {
    /// It ends at the next result worth showing.
    job: Job<Result<(SearchState, Found)>>,
    found: Option<Result<Rc<Found>>>,
    is_running: bool,
    /// After its first round the search pauses. If it is continued, it runs until it is stopped.
    has_finished_a_round: bool,
}

struct SearchState {
    workload: Workload,
    search: OptimumSearch,
}

impl BestSearch {
    pub fn new(scenario: Rc<Scenario>, is_running: bool) -> Self {
        let job = Job::new(async move |pace| {
            let workload = Workload::of(&scenario, pace).await?;
            let Workload { scale, sizes, .. } = &workload;
            let mut search = OptimumSearch::start(scale, sizes, pace).await?;
            if let Some(own) = &scenario.packing {
                search.offer(scale, sizes, &own.items, pace).await;
            }
            Ok(SearchState { workload, search }.with_result(pace).await)
        });
        Self { job, found: None, is_running, has_finished_a_round: false }
    }

    pub fn found(&self) -> Option<&Rc<Found>> {
        self.found.as_ref()?.as_ref().ok()
    }

    pub fn error(&self) -> Option<&Error> {
        self.found.as_ref()?.as_ref().err()
    }

    pub fn is_optimal(&self) -> bool {
        self.found().is_some_and(|found| found.optimum.lower == found.optimum.upper)
    }

    pub fn can_improve(&self) -> bool {
        !self.is_optimal() && self.error().is_none()
    }

    /// Stops a search that is running, or continues one that is not.
    pub fn toggle(&mut self) {
        self.is_running = !self.is_running;
    }

    pub fn progress(&self) -> Option<Progress> {
        self.is_working().then(|| Progress::of("Searching", &self.job))
    }
}

impl SearchState {
    async fn with_result(self, pace: &Pace) -> (Self, Found) {
        let optimum = self.search.best(pace).await;
        let outcome = measure(&self.workload, &optimum.items, pace).await;
        (self, Found { optimum, outcome })
    }

    /// Searches until a round ends, or until a saved bin is worth the cost of showing it.
    async fn improve(&mut self, pace: &Pace) {
        let (search, min_steps) = (&mut self.search, self.workload.sizes.len() / ITEMS_PER_STEP);
        let (upper, rounds, mut steps) = (search.upper(), search.rounds(), 0);
        while !search.is_optimal()
            && search.rounds() == rounds
            && (search.upper() == upper || steps < min_steps)
        {
            search.improve(pace).await;
            steps += 1;
        }
    }
}

impl Feature for BestSearch {
    fn is_working(&self) -> bool {
        self.is_running && self.can_improve()
    }

    fn work(&mut self) -> bool {
        let Some(result) = self.job.advance() else { return false };
        self.found = Some(result.map(|(mut planning, found)| {
            if planning.search.rounds() > 0 && !self.has_finished_a_round {
                (self.is_running, self.has_finished_a_round) = (false, true);
            }
            self.job = Job::new(async move |pace| {
                planning.improve(pace).await;
                Ok(planning.with_result(pace).await)
            });
            Rc::new(found)
        }));
        true
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::analysis::optimum;
    use crate::io::decode_link;
    use crate::job::finish;
    use crate::lesson::Example;

    #[test]
    fn the_bins_fall_to_the_apis_answer_whenever_the_search_is_stopped() {
        let sizes: Vec<_> = (0..210).map(|item| (20 + item * 37 % 81).to_string()).collect();
        let link = format!("capacity=150&eta=4&f=3&items={}", sizes.join(","));
        let scenario = Rc::new(decode_link(&link).unwrap());
        let (mut search, mut counts) = (BestSearch::new(scenario.clone(), true), Vec::new());
        while search.is_working() {
            if search.work() {
                counts.push(search.found().unwrap().outcome.opened);
                search.toggle();
                assert!(search.found().is_some() && search.can_improve());
                search.toggle();
            }
        }
        assert!(counts.is_sorted_by(|a, b| a >= b) && counts[0] > counts[counts.len() - 1]);

        let expected = finish(async |pace| {
            let Workload { scale, sizes, .. } = Workload::of(&scenario, pace).await?;
            optimum(&scale, &sizes, pace).await
        });
        assert_eq!(Ok(&search.found().unwrap().optimum), expected.as_ref());
        search.toggle();
        assert!(search.is_working());
    }

    #[test]
    fn the_scenarios_own_packing_counts_only_if_it_is_valid() {
        let first_result = |scenario| {
            let mut search = BestSearch::new(Rc::new(scenario), true);
            while !search.work() {}
            search.found().unwrap().optimum.upper
        };
        let mut scenario = Example::named("worse-input").unwrap().scenario();
        assert_eq!(first_result(scenario.clone()), 39);
        scenario.packing.as_mut().unwrap().items[0].standbys.clear();
        assert!(first_result(scenario) > 39);
    }
}
