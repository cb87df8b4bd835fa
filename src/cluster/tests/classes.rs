//! Sizes exactly on, and one grain beside, every class limit.

use super::params;
use crate::model::{Class, Exact, Grid, Scale};
use crate::placement::Classes;

/// The class of `numer/denom`, moved by `grains` of a grain far finer than any limit.
fn class_near(eta: &str, k: u32, (numer, denom): (u128, u128), grains: i128) -> Class {
    const FINE: u128 = 10u128.pow(15);
    let scale = Scale::new(params(eta, 2), Exact::new(denom * FINE, 1)).unwrap();
    Classes::new(&scale, k).of((numer * FINE).checked_add_signed(grains).unwrap())
}

#[test]
fn a_size_on_a_limit_is_in_the_class_below_it() {
    let etas = [("1", 1, 1), ("3/2", 3, 2), ("2", 2, 1), ("7/3", 7, 3), ("100", 100, 1)];
    for ((eta, p, q), k) in etas.into_iter().flat_map(|eta| [7, 13, 43].map(|k| (eta, k))) {
        let tau = (p, u128::from(k) * p - q);
        assert_eq!(class_near(eta, k, tau, -1), Class::Small);
        assert_eq!(class_near(eta, k, tau, 0), Class::Small);
        assert_ne!(class_near(eta, k, tau, 1), Class::Small);

        let check_limits = |limit: &dyn Fn(u128) -> (u128, u128), number: fn(Grid) -> u16| {
            for n in (1..).take_while(|&n| limit(n).0 * tau.1 > tau.0 * limit(n).1) {
                let near = |grains| match class_near(eta, k, limit(n), grains) {
                    Class::Regular(grid) => u128::from(number(grid)),
                    Class::Small => panic!("limit {n} is small at η = {eta}, k = {k}"),
                };
                assert_eq!([near(-1), near(0)], [n, n], "η = {eta}, k = {k}");
                assert!(n == 1 || near(1) == n - 1, "limit {n} at η = {eta}, k = {k}");
            }
        };
        check_limits(&|i| (1, i), |grid| grid.i);
        check_limits(&|j| (p, (j - 1) * q + p), |grid| grid.j);
    }
}

#[test]
fn the_listed_classes_are_those_that_occur() {
    for (eta, count) in [("2", 11), ("3", 17)] {
        let scale = Scale::new(params(eta, 2), 100_000.into()).unwrap();
        let classes = Classes::new(&scale, 7);
        let mut met: Vec<_> = (1..=scale.capacity()).rev().map(|size| classes.of(size)).collect();
        met.dedup();
        let listed: Vec<_> = classes.grids().map(Class::Regular).chain([Class::Small]).collect();
        assert_eq!((listed.len() - 1, listed), (count, met));
    }
}
