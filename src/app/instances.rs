//! A comparison over every instance of a file, one instance at a time.

use super::feature::{Feature, Progress};
use super::import::Source;
use crate::io::{ItemOptions, read_items};
use crate::job::Job;
use crate::scenario::Scenario;
use crate::study::{InstanceCounts, count_instance, instance_columns, instances_csv};

/// The file that was last imported, if it has several instances.
#[derive(Default)]
pub struct InstanceFile(pub Option<Source>);

pub struct InstanceRun {
    source: Source,
    /// It gives η and f, and has no items.
    setup: Scenario,
    finds_best: bool,
    rows: Vec<InstanceCounts>,
    total: usize,
    /// It gives the next row, and the number of instances in the file.
    job: Option<Job<(InstanceCounts, usize)>>,
}

impl InstanceRun {
    pub fn start(source: Source, scenario: &Scenario, finds_best: bool) -> Self {
        let Scenario { params, algorithm, capacity, .. } = *scenario;
        let setup = Scenario { params, algorithm, capacity, ..Scenario::default() };
        let mut run = Self { source, setup, finds_best, rows: Vec::new(), total: 1, job: None };
        run.resume();
        run
    }

    /// Starts on the next instance, if there is one.
    pub fn resume(&mut self) {
        let (source, setup) = (self.source.clone(), self.setup.clone());
        let (index, finds_best) = (self.rows.len(), self.finds_best);
        let job = Job::new(async move |pace| {
            let options = ItemOptions { instance: Some(index as u32 + 1), ..Default::default() };
            let reading = read_items(&source.bytes, &options, pace).await;
            let name = reading.instances.get(index).cloned().or(source.name).unwrap_or_default();
            let total = reading.instances.len();
            let counts = count_instance(reading, &setup, finds_best, pace).await;
            (InstanceCounts { name, counts }, total)
        });
        self.job = (!self.is_complete()).then_some(job);
    }

    /// The rows so far are kept.
    pub fn stop(&mut self) {
        self.job = None;
    }

    pub fn is_complete(&self) -> bool {
        self.rows.len() == self.total
    }

    pub fn progress(&self) -> Option<Progress> {
        let percent = (100 * self.rows.len() / self.total) as u8;
        self.is_working().then_some(Progress { label: "Packing every instance", percent })
    }

    pub fn columns(&self) -> Vec<String> {
        instance_columns(&self.setup, self.finds_best)
    }

    pub fn rows(&self) -> &[InstanceCounts] {
        &self.rows
    }

    pub fn csv(&self) -> String {
        instances_csv(&self.setup, self.finds_best, &self.rows)
    }
}

impl Feature for InstanceRun {
    fn is_working(&self) -> bool {
        self.job.is_some()
    }

    fn work(&mut self) -> bool {
        let Some((row, total)) = self.job.as_mut().and_then(Job::advance) else { return false };
        self.rows.push(row);
        self.total = self.total.max(total);
        self.resume();
        true
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_instance_gets_a_named_row_and_a_bad_one_does_not_stop_the_rest() {
        let file = "3\nfirst\n10 4 2\n4\n6\n3\n2\nbad\n10 2 1\n4\n11\nlast\n100 1 1\n60\n";
        let mut run = InstanceRun::start(Source::text(file), &Scenario::default(), true);
        while run.is_working() {
            run.work();
        }
        let csv = run.csv();
        let lines: Vec<_> = csv.lines().collect();
        assert!(lines[0].contains("Instance,eta,f,Items,Lower bound,Best packing found,Harmonic"));
        assert!(lines[1].starts_with("first,2,2,4,4,4,42,"), "{csv}");
        assert!(lines[2].starts_with("bad,2,2,,,,,,,,") && lines[2].contains("line 11"), "{csv}");
        assert!(lines[3].starts_with("last,2,2,1,3,3,4,") && lines.len() == 4, "{csv}");
    }
}
