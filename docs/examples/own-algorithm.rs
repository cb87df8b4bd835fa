//! An online algorithm of your own, judged by the library. It prints a CSV that the page imports:
//! `cargo run --example own-algorithm > placement.csv`, with 100 for what a bin holds.

use harmonic_stretch::{Error, Instance, Params, Placement, Verdict, optimum, verify};

const ETA: u64 = 2;
const F: usize = 2;
const CAPACITY: u64 = 100;

/// Loads are multiplied by η, so that they are whole numbers.
#[derive(Default)]
struct Bin {
    load: u64,
    /// Room for the largest standby to be promoted.
    reserve: u64,
    /// The bins that share an item with this one.
    neighbours: Vec<usize>,
}

/// First-Fit that keeps each bin's reserve, and lets no two bins share a second item.
fn place(bins: &mut Vec<Bin>, size: u64) -> Placement {
    let mut chosen = Vec::new();
    for replica in 0..=F {
        let (load, growth) = if replica == 0 { (size * ETA, 0) } else { (size, size * (ETA - 1)) };
        let fits = |bin: &Bin| {
            bin.load + load + bin.reserve.max(growth) <= CAPACITY * ETA
                && !chosen.iter().any(|other| bin.neighbours.contains(other))
        };
        let index = (0..bins.len()).find(|index| !chosen.contains(index) && fits(&bins[*index]));
        let index = index.unwrap_or_else(|| {
            bins.push(Bin::default());
            bins.len() - 1
        });
        bins[index].load += load;
        bins[index].reserve = bins[index].reserve.max(growth);
        chosen.push(index);
    }
    for &index in &chosen {
        bins[index].neighbours.extend(&chosen);
    }
    let numbers: Vec<_> = chosen.iter().map(|&index| index as u32 + 1).collect();
    Placement { primary: numbers[0], standbys: numbers[1..].to_vec() }
}

fn main() -> Result<(), Error> {
    let sizes: Vec<u64> = (0..120).map(|item| 10 + item * 37 % 51).collect();
    let mut bins = Vec::new();
    let packing: Vec<_> = sizes.iter().map(|&size| place(&mut bins, size)).collect();

    let instance = Instance {
        params: Params::new(ETA.into(), F as u32)?,
        capacity: CAPACITY.into(),
        sizes: sizes.iter().map(|&size| size.into()).collect(),
    };
    assert_eq!(verify(&instance, &packing)?, Verdict::Valid);
    let best = optimum(&instance)?;
    eprintln!("{} bins, valid; the optimum is {} to {}", bins.len(), best.lower, best.upper);

    println!("size,primary,standby 1,standby 2");
    for (size, Placement { primary, standbys }) in sizes.iter().zip(&packing) {
        println!("{size},{primary},{},{}", standbys[0], standbys[1]);
    }
    Ok(())
}

#[test]
fn its_packing_is_judged_valid() -> Result<(), Error> {
    main()
}
