//! What a failure or a recovery changed, and why.

use super::words::agreeing;
use super::{Explanation, Line, approximate, item_label};
use crate::cluster::{Handover, Incident};
use crate::error::{counted, list_of, listed, thousands};
use crate::model::{BinId, ShareId};
use crate::timeline::Timeline;

/// A bin of many shares would otherwise fill the panel with the same paragraph.
const MOST_TOLD: usize = 6;

pub fn explain_failure(timeline: &Timeline, step: &Incident) -> Explanation {
    let (bin, packing) = (step.bin, &timeline.state().packing);
    let outcome = match &step.handovers[..] {
        [] if packing.is_used(bin) => "It held only standbys, so nothing moves.".into(),
        [] => "It was empty, so nothing moves.".into(),
        handovers => summary(timeline, handovers),
    };
    let mut told = Explanation { headline: format!("{bin} failed. {outcome}"), points: Vec::new() };
    if step.handovers.is_empty() {
        told.add(Line::Promote, format!("{bin} was serving nothing, so no standby is promoted."));
    }
    for handover in step.handovers.iter().take(MOST_TOLD) {
        promotion(timeline, handover, &mut told);
    }
    if let Some(rest) = unlisted_handovers(step, "more promotion") {
        told.add(Line::Promote, format!("The same goes for {rest}, each on a team of its own."));
    }
    if let Some(change) = step.suspends {
        let first = packing.group(change.group).first_bin;
        let text = format!(
            "The group that starts at {first} is paused, so the next item of its class goes to \
             another group."
        );
        told.add(Line::Suspend, text);
    }
    told
}

pub fn explain_recovery(timeline: &Timeline, step: &Incident) -> Explanation {
    let (bin, packing) = (step.bin, &timeline.state().packing);
    let outcome = match &step.handovers[..] {
        [] => "Nothing moves.".into(),
        handovers => summary(timeline, handovers),
    };
    let mut told = Explanation { headline: format!("{bin} recovered. {outcome}"), points: vec![] };
    if step.handovers.is_empty() {
        let text =
            format!("{bin} holds no primary to take back, and promotions stay where they are.");
        told.add(Line::Demote, text);
    }
    for handover in step.handovers.iter().take(MOST_TOLD) {
        let (items, _) = items_of(timeline, handover.share);
        match handover.from {
            _ if packing.primary(handover.share) != bin => promotion(timeline, handover, &mut told),
            Some(standby) => told.add(
                Line::Demote,
                format!("{items}: the replica in {standby} shrinks to a standby, which frees the reserve."),
            ),
            None => told.add(Line::Demote, format!("{items}: back in service in {bin}.")),
        }
    }
    if let Some(rest) = unlisted_handovers(step, "more replica") {
        told.add(Line::Demote, format!("The same goes for {rest}."));
    }
    told
}

/// Counts the handovers that get no sentence of their own, as in "4 more promotions".
fn unlisted_handovers(step: &Incident, noun: &str) -> Option<String> {
    (step.handovers.len() > MOST_TOLD).then(|| counted(step.handovers.len() - MOST_TOLD, noun))
}

fn summary(timeline: &Timeline, handovers: &[Handover]) -> String {
    if handovers.len() > 3 {
        let lost = handovers.iter().filter(|handover| handover.to.is_none()).count();
        let mut bins: Vec<BinId> = handovers.iter().filter_map(|handover| handover.to).collect();
        bins.dedup();
        let moved = format!("Its items now run in {}.", list_of(&bins));
        return match lost {
            0 => moved,
            _ if bins.is_empty() => "Its items have lost service.".into(),
            _ => format!("{moved} {} lost service.", counted(lost, "share")),
        };
    }
    let sentence = |handover: &Handover| {
        let (items, count) = items_of(timeline, handover.share);
        match handover.to {
            Some(bin) => format!("{items} now {} in {bin}.", agreeing(count, "runs", "run")),
            None => format!("{items} {} lost service.", agreeing(count, "has", "have")),
        }
    };
    handovers.iter().map(sentence).collect::<Vec<_>>().join(" ")
}

fn promotion(timeline: &Timeline, handover: &Handover, told: &mut Explanation) {
    let (state, packing) = (timeline.state(), &timeline.state().packing);
    let (scale, size) = (packing.scale(), packing.share_size(handover.share));
    let (items, count) = items_of(timeline, handover.share);
    let team = list_of(packing.members(packing.team(handover.share)));
    let mut text =
        format!("{items} {} on {team}.", agreeing(count, "stands by", "stand by together"));
    for (bins, one, several) in [
        (&handover.failed, "is down", "are down"),
        (&handover.marked, "already holds a promotion", "already hold promotions"),
    ] {
        if !bins.is_empty() {
            text += &format!(" {} {}.", list_of(bins), agreeing(bins.len(), one, several));
        }
    }
    let Some(bin) = handover.to else {
        let (down, f) = (counted(state.outage.bins().len(), "bin"), packing.f());
        text += &format!(" No bin of the team is left: {down} are down, and it is built for {f}.");
        return told.add(Line::Promote, text);
    };
    text +=
        &format!(" {bin} is the first with a free reserve, so the standby there grows into it.");
    let [from, to, load] = [scale.standby(size), scale.primary(size), state.load(bin)]
        .map(|load| approximate(scale.level(load)));
    told.add_with(Line::Promote, text, [format!("size {from} → {to}"), format!("load {load} ≤ 1")]);
}

/// "Item 5" or "Items 7, 8 and 9", and how many they are.
pub(super) fn items_of(timeline: &Timeline, share: ShareId) -> (String, usize) {
    let packing = &timeline.state().packing;
    let count = packing.items_in(share).count();
    // A share may hold a million items. Its newest are the ones at hand.
    let named = if count > 4 { 3 } else { count };
    let mut labels: Vec<_> =
        packing.items_in(share).take(named).map(|item| item_label(timeline, item)).collect();
    labels.reverse();
    labels.extend((count > named).then(|| format!("{} more", thousands(count - named))));
    (format!("{} {}", agreeing(count, "Item", "Items"), listed(&labels, 4)), count)
}
