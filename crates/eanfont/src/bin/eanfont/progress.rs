//! A line that shows long work on a terminal, and nothing anywhere else.

use std::io::{self, IsTerminal};
use std::time::Duration;

use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};

use crate::terminal;

/// It clears its line when it is dropped.
pub struct Progress(ProgressBar);

impl Progress {
    /// Output that goes to the terminal itself leaves no room for it.
    pub fn new(output_is_stdout: bool) -> Self {
        if !io::stderr().is_terminal() || output_is_stdout && terminal::shows_output() {
            return Self(ProgressBar::hidden());
        }
        Self(ProgressBar::no_length().with_finish(ProgressFinish::AndClear))
    }

    /// Work that is not counted.
    pub fn wait(&self, what: &'static str) {
        start(&self.0, what, "{spinner} {msg}");
    }

    /// What follows other work. It is shown from when it is first told how many things are done.
    pub fn counting(
        &self,
        what: &'static str,
        total: u64,
        things: &'static str,
    ) -> impl FnMut(u64) {
        let mut is_started = false;
        move |done| {
            if !std::mem::replace(&mut is_started, true) {
                count(&self.0, what, total, things);
            }
            self.0.set_position(done);
        }
    }

    /// Work that comes in lots, such as the pages of one file after another.
    pub fn reach(&self, what: &'static str, done: u64, total: u64, things: &'static str) {
        if self.0.length() != Some(total) {
            count(&self.0, what, total, things);
        }
        self.0.set_position(done);
    }

    /// Takes the line away while `print` writes to the terminal.
    pub fn aside<T>(&self, print: impl FnOnce() -> T) -> T {
        self.0.suspend(print)
    }

    /// What follows each pass over a list's rows.
    pub fn of_list(&self) -> impl FnMut(eanfont::list::Progress) + use<> {
        let (bar, mut last) = (self.0.downgrade(), u64::MAX);
        move |eanfont::list::Progress { row, rows, .. }| {
            let Some(bar) = bar.upgrade() else { return };
            let is_new_pass = row <= std::mem::replace(&mut last, row);
            match rows.filter(|_| is_new_pass) {
                Some(rows) => count(&bar, "reading", rows, "rows"),
                None if is_new_pass => start(&bar, "checking", "{spinner} {msg}: {human_pos} rows"),
                None => {}
            }
            bar.set_position(row);
        }
    }
}

impl Drop for Progress {
    fn drop(&mut self) {
        self.0.finish_and_clear();
    }
}

fn count(bar: &ProgressBar, what: &'static str, total: u64, things: &str) {
    bar.reset();
    bar.set_length(total);
    let template =
        format!("{{spinner}} {{msg}}: {{human_pos}} of {{human_len}} {things} {{wide_bar}}");
    start(bar, what, &template);
}

fn start(bar: &ProgressBar, what: &'static str, template: &str) {
    if !bar.is_hidden() {
        bar.set_style(ProgressStyle::with_template(template).expect("a fixed template"));
        bar.set_message(what);
        bar.enable_steady_tick(Duration::from_millis(120));
        bar.tick();
    }
}
