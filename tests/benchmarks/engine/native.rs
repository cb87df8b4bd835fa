//! `benchmark SUBJECT WORKLOAD ITEMS` prints its CPU time, memory and bins as JSON.

use std::fs::read_to_string;

use cpu_time::ProcessTime;
use harmonic_stretch::Cluster;
use seqpacker::algorithms::{FirstFit, Harmonic};
use seqpacker::strategy::PackingAlgorithm;
use seqpacker::{Pack, Sequence};

use crate::workload::{CAPACITY, Workload};

pub fn measure() {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    let [subject, workload, items] = &arguments[..] else {
        panic!("usage: benchmark SUBJECT WORKLOAD ITEMS");
    };
    let workload = Workload::new(workload, items.parse().expect("ITEMS is a whole number"));
    match subject.as_str() {
        "seqpacker-harmonic" => report_seqpacker(&Harmonic::default(), &workload),
        "seqpacker-first-fit" => report_seqpacker(&FirstFit, &workload),
        algorithm => report(|| workload.pack(algorithm), Cluster::bins_opened),
    }
}

fn report_seqpacker(algorithm: &dyn PackingAlgorithm, workload: &Workload) {
    let sizes = workload.sizes.iter().enumerate();
    let sequences = sizes.map(|(id, &size)| Sequence::new(id, size as usize)).collect();
    let pack = || algorithm.pack(sequences, CAPACITY as usize).expect("every item fits a bin");
    report(pack, Vec::<Pack>::len);
}

/// Neither making the input nor freeing the result is timed.
fn report<T>(pack: impl FnOnce() -> T, count_bins: impl Fn(&T) -> usize) {
    let (before, clock) = (peak_memory(), ProcessTime::now());
    let packed = pack();
    let seconds = clock.elapsed().as_secs_f64();
    let bytes = peak_memory().zip(before).map(|(after, before)| after - before);
    let bins = count_bins(&packed);
    println!("{}", serde_json::json!({ "seconds": seconds, "bytes": bytes, "bins": bins }));
}

/// The most memory that this process has had resident, which only Linux tells so simply.
fn peak_memory() -> Option<u64> {
    let status = read_to_string("/proc/self/status").ok()?;
    let kilobytes = status.split_once("VmHWM:")?.1.split_whitespace().next()?;
    Some(kilobytes.parse::<u64>().ok()? * 1024)
}
