//! Times the workloads under each library on one graph, and prints `workload/library ns` for each. That
//! is the mean of the four places of its loop, which follow as `workload/library@place ns`.
//!
//! `compare ROUNDS [WORKLOADS [LIBRARIES]]`, where a list has commas, and an empty one means all.

mod order;
mod ours;
#[cfg(peers)]
mod peers;
mod suite;
mod threads;
#[path = "../../timing.rs"]
mod timing;

use suite::{PLACES, Suite};

/// A loop that takes less than `BRIEF` nanoseconds a cast has `TURNS` passes a round, not one. At a
/// few cycles a cast the processor has several steady states, and may seldom find its fastest.
const BRIEF: f64 = 3.0;
const TURNS: u64 = 8;

fn main() {
    let arguments: Vec<String> = std::env::args().collect();
    let rounds: u64 = arguments.get(1).and_then(|it| it.parse().ok()).expect("a number of rounds");
    let listed = |position: usize, name: &str| {
        let list = arguments.get(position).filter(|list| !list.is_empty());
        list.is_none_or(|list| list.split(',').any(|item| item == name))
    };

    let text = String::from("borrowed");
    let node = text.as_str();
    let mut suite = Suite::default();
    ours::add(&mut suite);
    ours::add_borrowed(&mut suite, &node);
    #[cfg(peers)]
    peers::add(&mut suite);

    let mut cases = suite.cases;
    cases.retain(|case| listed(2, case.workload) && listed(3, case.library));
    // The libraries of one workload run back to back, so the machine drifts less between them.
    cases.sort_by_key(|case| case.workload);

    let mut best = vec![[f64::INFINITY; PLACES]; cases.len()];
    for turn in 0..rounds * TURNS {
        for place in 0..PLACES {
            let seed = turn * PLACES as u64 + place as u64;
            for (case, best) in cases.iter().zip(&mut best) {
                if turn % TURNS == 0 || best[place] < BRIEF {
                    best[place] = best[place].min((case.pass)(place, seed));
                }
            }
        }
    }
    for (case, best) in cases.iter().zip(best) {
        let mean = best.iter().sum::<f64>() / PLACES as f64;
        println!("{}/{} {mean}", case.workload, case.library);
        for (place, time) in best.iter().enumerate() {
            println!("{}/{}@{place} {time}", case.workload, case.library);
        }
    }
}
