//! Other crates' macros on the same trait, in either attribute order.

use async_trait::async_trait;
use rootcast::{cast, cast_impl, cast_root};
use serde::{Deserialize, Serialize};
use std::task::{Context, Poll, Waker};

macro_rules! suite {
    ($name:ident, [$(#[$root_before:meta])?] [$(#[$root_after:meta])?], [$(#[$before:meta])?] [$(#[$after:meta])?]) => {
        mod $name {
            use super::*;

            $(#[$root_before])?
            #[async_trait]
            #[typetag::serde(tag = "kind")]
            $(#[$root_after])?
            trait Task: dyn_clone::DynClone + downcast_rs::DowncastSync {
                async fn cost(&self) -> u32;
            }
            dyn_clone::clone_trait_object!(Task);
            downcast_rs::impl_downcast!(sync Task);

            #[async_trait]
            trait Retry: Task {
                async fn tries(&self) -> u32;
            }

            #[derive(Clone, Serialize, Deserialize)]
            struct Upload { size: u32 }

            $(#[$before])?
            #[async_trait]
            #[typetag::serde]
            $(#[$after])?
            impl Task for Upload {
                async fn cost(&self) -> u32 {
                    cast!(self to dyn Retry + Sync).ok().unwrap().tries().await * self.size
                }
            }

            $(#[$before])?
            #[async_trait]
            $(#[$after])?
            impl Retry for Upload {
                async fn tries(&self) -> u32 { 3 }
            }

            #[test]
            fn all_work_on_one_trait() {
                let loaded: Box<dyn Task> = serde_json::from_str(r#"{"kind":"Upload","size":5}"#).unwrap();
                let retry = cast!(loaded.clone() to dyn Retry).ok().unwrap();
                let cost = retry.cost().as_mut().poll(&mut Context::from_waker(Waker::noop()));
                assert_eq!(cost, Poll::Ready(15));
                assert_eq!(loaded.downcast_ref::<Upload>().unwrap().size, 5);
            }
        }
    };
}

suite!(rootcast_first, [#[cast_root]] [], [#[cast_impl]] []);
suite!(rootcast_last, [] [#[cast_root]], [] [#[cast_impl]]);
