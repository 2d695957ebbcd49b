//! The `pivotboard` command: arguments in, the core's output out.

mod arguments;

use arguments::{Output, Request};
use pivotboard_core::{
    Document, Error, Format, Keys, Offer, Run, Transcript,
    front_end::{Comparison, at_once},
};
use std::{
    io::{self, BufWriter, Write},
    process::ExitCode,
};

const BAD_INPUT: u8 = 2;

fn main() -> ExitCode {
    let request = match Request::from_arguments() {
        Ok(request) => request,
        Err(problem) => return refuse(&problem),
    };
    let (printed, outcome) = match (request.worksheet, request.output) {
        (Some(_), Output::Json | Output::Written(Format::Svg)) => {
            return refuse("a worksheet is written as text, markdown, latex or beamer. Give one of these as --format.");
        }
        (Some(count), Output::Written(format)) => write(Document::worksheet(&request.keys, count), format),
        (None, output) => match work(&request) {
            Ok((transcripts, outcome)) => report(&transcripts, outcome, output),
            Err(error) => (Ok(()), Err(error)),
        },
    };
    match (outcome, printed) {
        (Err(error), _) => refuse(&explained(&error, &request.keys)),
        (_, Err(error)) if error.kind() != io::ErrorKind::BrokenPipe => {
            eprintln!("error: the output could not be written: {error}");
            ExitCode::FAILURE
        }
        _ => ExitCode::SUCCESS,
    }
}

fn work(request: &Request) -> Result<(Vec<Transcript>, Result<(), Error>), Error> {
    let problems: Vec<Keys> = match at_once(Comparison::of(&request.keys))? {
        Some(comparison) => comparison.runs.into_iter().map(|(_, keys)| keys).collect(),
        None => vec![request.keys.clone()],
    };
    let extent = request.extent()?;
    let runs: Vec<Run> = problems.iter().map(Run::start).collect::<Result<_, Error>>()?;
    let (transcripts, outcomes): (Vec<Transcript>, Vec<Result<(), Error>>) =
        runs.into_iter().map(|run| Transcript::of(run, extent)).unzip();
    Ok((transcripts, outcomes.into_iter().collect()))
}

/// Whether the output could be written, and whether the input was good.
type Outcomes = (io::Result<()>, Result<(), Error>);

fn write(document: Result<Document, Error>, format: Format) -> Outcomes {
    match document {
        Ok(document) => (io::stdout().write_all(document.written(format).as_bytes()), Ok(())),
        Err(error) => (Ok(()), Err(error)),
    }
}

/// Text keeps the steps before a fault. The other formats are printed only when they are whole.
fn report(transcripts: &[Transcript], outcome: Result<(), Error>, output: Output) -> Outcomes {
    transcripts.iter().flat_map(Transcript::notices).for_each(|notice| eprintln!("note: {}", notice.text));
    match output {
        Output::Written(Format::Text) => (print(transcripts, false), outcome),
        _ if outcome.is_err() => (Ok(()), outcome),
        Output::Json => (print(transcripts, true), outcome),
        Output::Written(format) => write(
            transcripts.iter().map(Transcript::document).collect::<Result<_, Error>>().map(Document::joined),
            format,
        ),
    }
}

fn print(transcripts: &[Transcript], json: bool) -> io::Result<()> {
    let mut out = BufWriter::new(io::stdout().lock());
    match transcripts {
        [single] if json => serde_json::to_writer(&mut out, single)?,
        _ if json => serde_json::to_writer(&mut out, transcripts)?,
        _ => {
            for (index, transcript) in transcripts.iter().enumerate() {
                write!(out, "{}{transcript}", if index == 0 { "" } else { "\n\n" })?;
            }
        }
    }
    if json {
        writeln!(out)?;
    }
    out.flush()
}

fn explained(error: &Error, keys: &Keys) -> String {
    let place = error.key().map_or_else(String::new, |key| format!("--{}: ", key.name()));
    let pointer = error.excerpt(keys).map_or_else(String::new, |excerpt| {
        let line =
            [&excerpt.before, &excerpt.fault, &excerpt.after].map(|part| part.replace(char::is_control, " ")).concat();
        format!(
            "\n  {line}\n  {}{}",
            " ".repeat(excerpt.before.chars().count()),
            "^".repeat(excerpt.fault.chars().count().max(1))
        )
    });
    format!(
        "{place}{}{pointer}\n{}{}",
        error.message(),
        error.hint(),
        error.offers().iter().map(as_flags).collect::<String>()
    )
}

/// What the page offers as a button.
fn as_flags(offer: &Offer) -> String {
    let flags = offer.edits.iter().filter_map(|(key, value)| Some(format!(" --{}='{}'", key.name(), value.as_ref()?)));
    Some(flags.collect::<String>())
        .filter(|flags| !flags.is_empty())
        .map_or_else(String::new, |flags| format!("\n  {}:{flags}", offer.label))
}

fn refuse(problem: &str) -> ExitCode {
    eprintln!("error: {problem}");
    ExitCode::from(BAD_INPUT)
}
