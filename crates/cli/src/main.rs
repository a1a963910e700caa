//! The `sidenote` command: the extension's crates on files. Results go to stdout, warnings to stderr.

mod cite;
mod convert;
mod extract;
mod io;
mod styles;

use std::process::ExitCode;

use clap::Parser;

#[derive(Parser)]
#[command(name = "sidenote", version, about = "Extract, convert and cite sources")]
enum Command {
    /// Print the metadata of a PDF or a saved web page, or a page's list of results, as CSL-JSON
    Extract(extract::Arguments),
    /// Format CSL-JSON items as a bibliography, one entry a line
    Cite(cite::Arguments),
    /// Convert a bibliography file or a backup to another format
    Convert(convert::Arguments),
}

fn main() -> ExitCode {
    let outcome = match Command::parse() {
        Command::Extract(arguments) => extract::run(&arguments),
        Command::Cite(arguments) => cite::run(&arguments),
        Command::Convert(arguments) => convert::run(&arguments),
    };
    outcome.map_or_else(
        |error| {
            eprintln!("sidenote: {error:#}");
            ExitCode::FAILURE
        },
        |()| ExitCode::SUCCESS,
    )
}
