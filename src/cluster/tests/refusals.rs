//! A refused event says why, and leaves no trace.

use super::*;
use crate::error::{ErrorKind, Result};

const SIZES: [u64; 8] = [40, 5, 60, 30, 5, 20, 40, 9];

#[test]
fn a_refusal_changes_neither_the_state_nor_what_follows() {
    type Attempt = fn(&mut Cluster) -> Result<()>;
    let refusals: [(Attempt, &str); 8] = [
        (|cluster| cluster.add(0).map(drop), "must be above 0"),
        (|cluster| cluster.add(101).map(drop), "size 101 is above the capacity 100"),
        (|cluster| cluster.fail(0), "there is no bin 0"),
        (|cluster| cluster.fail(cluster.bins_opened() as u32 + 1), "there is no bin"),
        (|cluster| cluster.recover(u32::MAX), "there is no bin"),
        (|cluster| cluster.fail(1), "bin 1 has already failed"),
        (|cluster| cluster.recover(3), "bin 3 is live"),
        (|cluster| cluster.fail(3), "failure number 3"),
    ];
    for algorithm in algorithms() {
        let [mut refused, mut untouched] = [(); 2].map(|()| {
            let mut cluster = packed(params("2", 2), algorithm, 100, &SIZES);
            cluster.fail(1).and(cluster.fail(2)).unwrap();
            cluster
        });
        for (attempt, cause) in refusals {
            let error = attempt(&mut refused).unwrap_err();
            assert!(error.to_string().contains(cause), "{error}");
            assert_eq!(error.kind() == ErrorKind::BeyondF, cause.starts_with("failure"));
            assert_eq!(refused.state, untouched.state);
        }
        for size in SIZES {
            assert_eq!(add(&mut refused, size), add(&mut untouched, size));
        }
    }
}

#[test]
fn parameters_are_accepted_up_to_their_limits_and_no_further() {
    let new = |eta: &str, f, classes, capacity| {
        let params = Params::new(eta.parse()?, f)?;
        Cluster::new(params, Algorithm::HarmonicStretch { classes }, capacity).map(drop)
    };
    assert_eq!(new("1", 1, 7, 1).and(new("100", 16, 43, u64::MAX)), Ok(()));
    for (refusal, cause) in [
        (new("0.999", 2, 7, 1), "from 1 to 100"),
        (new("100.001", 2, 7, 1), "from 1 to 100"),
        (new("1.0000000001", 2, 7, 1), "too fine"),
        (new("2", 0, 7, 1), "from 1 to 16"),
        (new("2", 17, 7, 1), "from 1 to 16"),
        (new("2", 2, 6, 1), "from 7 to 43"),
        (new("2", 2, 44, 1), "from 7 to 43"),
        (new("2", 2, 7, 0), "capacity must be above 0"),
    ] {
        assert!(refusal.unwrap_err().to_string().contains(cause), "{cause}");
    }
}

#[test]
fn an_unknown_item_has_no_bins() {
    let cluster = packed(params("2", 2), PAPER, 100, &[40]);
    for item in [0, 2, u32::MAX] {
        assert_eq!((cluster.replicas(item), cluster.serving(item)), (None, None));
    }
}
