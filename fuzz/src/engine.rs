//! cargo-fuzz's way in. `scripts/fuzz` names the parser in PARSER.
#![no_main]

use std::{env, sync::LazyLock};

static PARSER: LazyLock<String> = LazyLock::new(|| env::var("PARSER").unwrap_or_default());

libfuzzer_sys::fuzz_target!(|text: &str| pivotboard_fuzz::exercise(&PARSER, text));
