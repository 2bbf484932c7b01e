//! The report at the end of a run.

use eanfont_map::Setting::WithSuspects;

use super::{Setting, Terms, Worded, quoted};
use crate::Summary;
use crate::judge::summary::Rows;

impl Summary {
    /// The lines of a report: notices, then the flagged rows with the worst first, then the totals.
    pub fn report(&self, terms: Terms) -> Vec<String> {
        let notices = self.notices.iter().map(|it| format!("note: {}", it.worded(terms)));
        let mut lines: Vec<_> = notices.collect();
        if self.refused_together.count > 0 {
            lines.extend(self.distrusted.iter().map(|it| format!("error: {}", it.worded(terms))));
        }
        let repeated = self.repeated.iter().map(|rows| (rows, "repeated"));
        let own_faults = [(&self.refused, "refused"), (&self.suspect, "to check")];
        for (rows, sort) in own_faults.into_iter().chain(repeated) {
            lines.extend(rows.first.iter().map(|(row, text, outcome)| {
                format!("row {row}, {}: {}", quoted(text), outcome.worded(terms))
            }));
            let (shown, more) = (rows.first.last(), rows.count - rows.first.len() as u64);
            if let Some((shown, ..)) = shown.filter(|_| more > 0) {
                lines.push(format!("and {more} more {sort}: {}", rows.named_after(*shown)));
            }
        }
        if self.held_back() > 0 {
            let all = terms(Setting::Reader(WithSuspects));
            lines.push(format!("a row to check gets no barcode; if they are all right, use {all}"));
        }
        let blank_remedy = match self.skips_blank {
            true => String::new(),
            false => format!("; to let them pass, use {}", terms(Setting::SkipBlank)),
        };
        for (rows, sort, remedy) in [
            (&self.refused_together, "refused with the numbers like them", ""),
            (&self.blank, "without a number", &*blank_remedy),
            (
                &self.assigned,
                "given a new number",
                "; copy them into your own list, and enter them in your till",
            ),
        ] {
            lines.extend(
                (rows.count > 0).then(|| format!("{sort}: {}{remedy}", rows.named_after(0))),
            );
        }
        lines.push(self.totals());
        lines
    }

    fn totals(&self) -> String {
        let if_any =
            |count: u64, sort| if count > 0 { format!(", {count} {sort}") } else { String::new() };
        let repeated = self.repeated.iter().map(|rows| format!(", {} repeated", rows.count));
        let among = if_any(self.suspect.count - self.held_back(), "to check")
            + &if_any(self.assigned.count, "assigned");
        let rows =
            self.encoded + self.refused() + self.held_back() + self.blank.count + self.hidden;
        let others = if_any(self.held_back(), "to check")
            + &if_any(self.blank.count, "blank")
            + &if_any(self.hidden, "hidden");
        format!(
            "{rows} {}: {} encoded ({} repaired{among}{}), {} refused{others}",
            if rows == 1 { "row" } else { "rows" },
            self.encoded,
            self.repaired,
            String::from_iter(repeated),
            self.refused(),
        )
    }
}

impl Rows {
    /// The numbers of those after `shown`, as in `rows 9, 14-20`.
    fn named_after(&self, shown: u64) -> String {
        let runs = self.runs.iter().filter(|run| *run.end() > shown);
        let runs = runs.map(|run| match (shown.saturating_add(1).max(*run.start()), *run.end()) {
            (first, last) if first == last => first.to_string(),
            (first, last) => format!("{first}-{last}"),
        });
        let runs = runs.collect::<Vec<_>>().join(", ");
        let noun = if runs.contains([',', '-']) { "rows" } else { "row" };
        format!("{noun} {runs}{}", if self.has_more { " and later ones" } else { "" })
    }
}
