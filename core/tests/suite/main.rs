//! The core through its public face: keys in, JSON and sentences out.

mod cases;
mod exchange;
mod exchange_properties;
mod infinite;
mod infinite_properties;
mod oracle;
mod reduction;
mod support;
