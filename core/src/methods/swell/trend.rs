//! Foresees from its first stages that a run which takes in a row at a time will pass a limit.
//!
//! Digits and memory mostly grow as a power of the number of stages, so each doubling of that number multiplies them by
//! about the same factor.

use crate::{limits, matrix::Size, run::Recorder, wording::settings::Foreseen};

/// Earlier stages owe too much to how the rule begins.
const FEWEST_STAGES: usize = 12;
/// Bytes times bits, a measure of the work done. A run with less has kept nobody waiting.
const HEAVY: u64 = 500_000_000;
const WORD: u64 = 32;
/// Factors are reckoned in thousandths.
const ONE: u64 = 1_000;

/// What the run held after 0, 1, 2, … stages.
#[derive(Default)]
pub(crate) struct Trend(Vec<Size>);

impl Trend {
    /// Call this before each stage. It looks ahead at a half of the stages wanted, at a quarter, and so on.
    pub(crate) fn look_ahead(&mut self, recorder: &Recorder) -> Option<Foreseen> {
        let (done, now, wanted) = (self.0.len(), recorder.load(), recorder.stages_wanted());
        self.0.push(now);
        let is_heavy = now.bytes as u64 * now.bits.max(WORD) >= HEAVY;
        if done < FEWEST_STAGES || !is_heavy || recorder.conventions().skips_forecast {
            return None;
        }
        let doublings = (1..10).find(|doublings| (wanted >> doublings) / 4 * 4 == done)?;
        let past: [Size; 3] = [4, 2, 1].map(|share| self.0[done / share]);
        // Numbers that outgrow a machine word take much more room all at once.
        if past[0].bits <= WORD && past[1].bits <= 2 * WORD && now.bits > WORD {
            None
        } else if continued(past.map(|size| size.bytes as u64), doublings) > limits::RUN_BYTES as u64 {
            Some(Foreseen::Memory)
        } else if continued(past.map(|size| size.bits), doublings) > limits::bits_in(limits::WORKING_DIGITS) {
            Some(Foreseen::Digits)
        } else {
            None
        }
    }
}

/// Continues three figures, each a doubling after the last. Wherever there is doubt, it takes the smaller.
fn continued([first, second, third]: [u64; 3], doublings: usize) -> u64 {
    let (earlier, latest) = (ONE * second / first.max(1), ONE * third / second.max(1));
    // A leap may be the work of a single row.
    let mut factor: u64 = latest.min(earlier * 5 / 4).max(ONE);
    let (rise, fall) = (factor.saturating_sub(earlier), earlier.saturating_sub(factor));
    // In a sum of two powers, the factor creeps up to that of the higher.
    let ceiling: u64 = ONE * factor.div_ceil(ONE).next_power_of_two();
    (1..=doublings as u64).fold(third, |figure, doubling| {
        factor = (factor + rise / (doubling + 1)).saturating_sub(fall / doubling).clamp(ONE, ceiling);
        figure.saturating_mul(factor * 95 / 100) / ONE
    })
}
