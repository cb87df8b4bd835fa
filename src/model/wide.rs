//! 128-bit arithmetic with a fast path for small numbers, which nearly all inputs have. In wasm, a
//! 128-bit product or quotient is a call to a slow library routine.

#[inline(always)]
pub fn mul(a: u128, b: u128) -> u128 {
    match (a | b) >> 32 {
        0 => (a as u64 * b as u64).into(),
        _ => long_mul(a, b),
    }
}

/// If this were inlined, the compiler would see that both arms agree and keep only the slow one.
#[inline(never)]
fn long_mul(a: u128, b: u128) -> u128 {
    a * b
}

#[inline(always)]
pub fn div(a: u128, b: u128) -> u128 {
    match (a | b) >> 64 {
        0 => (a as u64 / b as u64).into(),
        _ => a / b,
    }
}

/// ⌊a·b/c⌋ and the remainder, where a·b may overflow but b·c and the result do not.
pub fn mul_div(a: u128, b: u128, c: u128) -> (u128, u128) {
    let rest = a % c * b;
    (a / c * b + rest / c, rest % c)
}
