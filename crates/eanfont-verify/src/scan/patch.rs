//! A patch is a few neighbouring bars of what may be a symbol.
//!
//! A seed says only roughly where some bars are. Its patch finds their exact direction, their top
//! and bottom, and the greys of ink and paper. Scan lines can then be laid squarely across them, and
//! beyond them over the rest of the symbol.

use std::ops::Range;

use super::edges::{self, extremes, partner};
use super::seeds::Seed;
use crate::bitmap::Bitmap;
use crate::geometry::{Frame, Region};
use crate::symbology::mean;

/// In modules. Shorter strokes are letters, or the rows of a two-dimensional code.
const LEAST_HEIGHT: f64 = 5.0;
/// Bars and spaces that differ by fewer greys, on average, are the grain of the paper.
const LEAST_CONTRAST: f32 = 16.0;
/// How far a line may run each way, in modules: the length of a Code 128 of a hundred characters.
const REACH: f64 = 1200.0;
/// It grows by so many at a time.
const STEP: f64 = 30.0;
/// The share of the contrast by which grey must swing to be a bar or a space. The first ignores
/// seams between abutting rectangles; the second finds the faint narrow bars of a blurred scan.
pub(super) const SWINGS: [f32; 2] = [0.3, 0.12];

/// In modules, with room for blur. No space is wider than four in our kinds, or nine in a DataBar.
pub(super) const WIDEST_SPACES: [f64; 2] = [5.5, 9.6];

/// Parallel bars, and the greys that they and their spaces have.
#[derive(Clone)]
pub(super) struct Patch<'a> {
    bitmap: &'a Bitmap,
    pub region: Region,
    /// In pixels. It is an estimate until a symbol has been read.
    pub module: f64,
    dark: f32,
    light: f32,
}

impl<'a> Patch<'a> {
    pub fn grow(bitmap: &'a Bitmap, seed: &Seed) -> Option<Self> {
        let (region, module) = seed.estimate(bitmap)?;
        let mut patch = Self { bitmap, region, module, dark: 0.0, light: 255.0 };
        patch.take_greys(&[0.0]);
        let here = patch.follow()?;
        // Noise can seem to run on for any length, and a symbol in its way would be passed over.
        let levels = [0.25, 0.75].map(|share| patch.region.level(share));
        let goes_on = |&v: &f64| drift(&here, &patch.own_edges(v), 0.7 * module).is_some();
        if patch.region.height() < LEAST_HEIGHT * module || !levels.iter().all(goes_on) {
            return None;
        }
        // The seed may lie where the bars fade out.
        patch.take_greys(&levels);
        Some(patch)
    }

    /// The bars that stand at `u` on the line at `v`, followed to their own ends. The new origin is
    /// the pixel at their middle on that line.
    pub fn moved(&self, u: Range<f64>, v: f64, module: f64) -> Option<Self> {
        let old = self.region.frame;
        let frame = Frame { origin: old.point(u.start.midpoint(u.end), v).round(), ..old };
        let [start, end] = [u.start, u.end].map(|u| frame.coordinates(old.point(u, v)).0);
        let region = Region { frame, u: start..end, v: 0.0..0.0 };
        let mut patch = Self { region, module, ..*self };
        patch.take_greys(&[0.0]);
        patch.follow()?;
        Some(patch)
    }

    pub fn upside_down(&self) -> Self {
        Self { region: self.region.upside_down(), ..*self }
    }

    pub fn is_dark(&self, u: f64, v: f64) -> bool {
        self.smooth_grey(u, v) < self.dark.midpoint(self.light)
    }

    /// As [`is_dark`](Self::is_dark), at that very point.
    pub fn is_ink(&self, u: f64, v: f64) -> bool {
        self.grey(u, v) < self.dark.midpoint(self.light)
    }

    /// Whether it is dark enough to spoil a quiet zone. ISO/IEC 15416 fails a symbol for a defect of
    /// 0.3 of its contrast, and the rest allows for a scan's noise.
    pub fn is_tinted(&self, u: f64, v: f64) -> bool {
        let tint = self.light - 0.35 * (self.light - self.dark);
        self.grey(u, v) < self.light && self.smooth_grey(u, v) < tint
    }

    pub fn is_on_page(&self, u: f64, v: f64) -> bool {
        self.bitmap.contains(self.region.frame.point(u, v))
    }

    /// The `u` of each edge on the line at `v`.
    pub fn edges(&self, u: Range<f64>, v: f64, swing: f32) -> Vec<f64> {
        let (start, samples) = self.samples(u, v);
        let swing = swing * (self.light - self.dark);
        let edges = edges::exact(&samples, swing, self.module.max(3.0) / self.step());
        edges.into_iter().map(|at| start + at * self.step()).collect()
    }

    /// As [`edges`](Self::edges), once narrow elements have got back what a blur took from them.
    pub fn sharpened_edges(&self, u: Range<f64>, v: f64, swing: f32) -> Vec<f64> {
        let (start, soft) = self.samples(u, v);
        let apart = (0.8 * self.module / self.step()).round().max(1.0) as usize;
        let sharp = (0..soft.len()).map(|at| {
            let around = soft[at.saturating_sub(apart)] + soft[(at + apart).min(soft.len() - 1)];
            2.0 * soft[at] - around / 2.0
        });
        let edges = edges::crossings(&Vec::from_iter(sharp), swing * (self.light - self.dark));
        edges.into_iter().map(|edge| start + edge.at * self.step()).collect()
    }

    /// The stretch of the line at `v` that a symbol with these bars could fill: an EAN's length each
    /// way, and then as far as bars go on.
    pub fn surroundings(&self, v: f64) -> Range<f64> {
        let other = v + (2.0 * self.module).copysign(self.region.level(0.5) - v);
        let has_bars = |u: Range<f64>| {
            let [here, there] = [v, other].map(|v| self.edges(u.clone(), v, SWINGS[0]));
            drift(&here, &there, 0.5 * self.module).is_some()
        };
        let end = |direction: f64| {
            let step = direction * STEP * self.module;
            let mut steps = (1..=(REACH / STEP) as u32).map(|n| (n, f64::from(n) * step));
            let is_last = |&(n, u): &(u32, f64)| {
                !self.is_on_page(u, v) || n >= 4 && !has_bars(u.min(u - step)..u.max(u - step))
            };
            steps.find(is_last).map_or(direction * REACH * self.module, |(_, u)| u)
                + 2.0 * direction
        };
        end(-1.0)..end(1.0)
    }

    /// The patch, and the bars beside it as far as a wide space.
    pub fn row(&self) -> Region {
        let v = self.region.level(0.5);
        let edges = self.edges(self.surroundings(v), v, SWINGS[0]);
        match edges::row_of(&edges, self.module, WIDEST_SPACES[0]) {
            [start, .., end] => Region { u: *start..*end, ..self.region.clone() },
            _ => self.region.clone(),
        }
    }

    /// Whether half of the lines across a `stretch` are at `least` so alike, up to 1. Text, tables and
    /// textures have strokes in common from line to line, but not all their ink. Less is asked of
    /// bars that are as tall and as dense as a whole symbol's, which may be defaced.
    pub fn is_solid(&self, stretch: Range<f64>, least: f64) -> bool {
        const LINES: u32 = 12;
        let line = |number: u32| {
            let v = self.region.level((f64::from(number) + 1.0) / f64::from(LINES + 1));
            let step = (self.module / 2.0).ceil() as usize;
            let places = (stretch.start as i32..=stretch.end as i32).step_by(step).map(f64::from);
            Vec::from_iter(places.map(|u| f64::from(self.grey(u, v))))
        };
        let lines = Vec::from_iter((0..LINES).map(line));
        let typical = Vec::from_iter((0..lines[0].len()).map(|at| {
            let mut greys = Vec::from_iter(lines.iter().map(|line| line[at]));
            *greys.select_nth_unstable_by(lines.len() / 2, f64::total_cmp).1
        }));
        let mut likeness =
            Vec::from_iter(lines.iter().map(|line| correlation(line, &typical).max(0.0)));
        let ink = (f64::from(self.light) - mean(typical)) / f64::from(self.light - self.dark);
        let least =
            if self.region.height() > 30.0 * self.module && ink > 0.4 { 0.75 } else { least };
        *likeness.select_nth_unstable_by(lines.len() / 2, f64::total_cmp).1 > least
    }

    /// The distance between samples, in pixels.
    fn step(&self) -> f64 {
        if self.module < 6.0 { 0.5 } else { 1.0 }
    }

    #[inline(always)]
    fn grey(&self, u: f64, v: f64) -> f32 {
        self.bitmap.grey(self.region.frame.point(u, v))
    }

    /// The whole pixels between the lines whose mean a sample is.
    fn apart(&self) -> f64 {
        f64::from((0.4 * self.module + 0.5) as u16).max(1.0)
    }

    /// The mean of three greys along the bars, against noise.
    #[inline(always)]
    fn smooth_grey(&self, u: f64, v: f64) -> f32 {
        let apart = self.apart();
        (self.grey(u, v - apart) + self.grey(u, v) + self.grey(u, v + apart)) / 3.0
    }

    /// The first sample's `u`, and the samples. What is much lighter than the symbol's spaces is
    /// not its ground, and is toned down.
    fn samples(&self, u: Range<f64>, v: f64) -> (f64, Vec<f32>) {
        let (start, step, v) = (u.start.floor(), self.step(), v.round());
        let lightest = self.light + 0.1 * (self.light - self.dark);
        let count = ((u.end - start) / step).ceil() as u32 + 1;
        let Frame { across, .. } = self.region.frame;
        if across.x * across.y != 0.0 {
            let places = (0..count).map(|index| start + f64::from(index) * step);
            return (start, places.map(|u| lightest.min(self.smooth_grey(u, v))).collect());
        }
        // Along the picture's own axes the samples are its pixels, or lie half way between two.
        let count = if step == 1.0 { count as usize } else { count as usize / 2 + 1 };
        let mut sums = vec![0; count];
        for v in [v - self.apart(), v, v + self.apart()] {
            self.bitmap.add_line(self.region.frame.point(start, v), across, &mut sums);
        }
        let grey = |sum: u16| lightest.min(f32::from(sum) / 3.0);
        if step == 1.0 {
            return (start, sums.into_iter().map(grey).collect());
        }
        let mut samples = vec![grey(sums[0]); 2 * count - 1];
        for (pair, sums) in samples[1..].chunks_exact_mut(2).zip(sums.windows(2)) {
            (pair[0], pair[1]) = (grey(sums[0]).midpoint(grey(sums[1])), grey(sums[1]));
        }
        (start, samples)
    }

    fn own_edges(&self, v: f64) -> Vec<f64> {
        self.edges(self.region.grown(1.5 * self.module, 0.0).u, v, SWINGS[0])
    }

    /// Finds the bars' direction, and then their ends. It gives their edges at the origin.
    fn follow(&mut self) -> Option<Vec<f64>> {
        self.straighten()?;
        let edges = self.own_edges(0.0);
        let centres = Vec::from_iter(edges.windows(2).map(|pair| pair[0].midpoint(pair[1])));
        if centres.len() < 5 {
            return None;
        }
        self.region.v = self.end(&centres, -1.0)?..self.end(&centres, 1.0)?;
        Some(edges)
    }

    /// Sets the greys of bars and spaces by the lines at `levels`.
    fn take_greys(&mut self, levels: &[f64]) {
        self.light = 255.0;
        let samples = levels.iter().flat_map(|&v| self.samples(self.region.u.clone(), v).1);
        let (dark, light) = extremes(samples.map(f64::from));
        (self.dark, self.light) = (dark as f32, light as f32);
    }

    /// Turns the frame until lines above and below its origin meet the bars at the same `u`. Their
    /// distance doubles each time, so that an edge never drifts as far as its neighbour. `None` if
    /// the bars do not even reach the first of those lines.
    fn straighten(&mut self) -> Option<()> {
        let mut sides = vec![-1.0, 1.0];
        let first = (2.0 * self.module).round().max(2.0);
        let mut distance = first;
        // Turning the frame about its origin hardly moves the edges on that line.
        let here = self.own_edges(0.0);
        while !sides.is_empty() && distance < 100.0 * self.module {
            let mut slopes = Vec::new();
            sides.retain(|side| {
                let drift = drift(&here, &self.own_edges(side * distance), 0.7 * self.module);
                slopes.extend(drift.map(|drift| drift / (side * distance)));
                drift.is_some()
            });
            if !slopes.is_empty() {
                let frame = self.region.frame;
                self.region.frame = Frame::new(frame.origin, frame.angle() - mean(slopes).atan());
            }
            distance *= 2.0;
        }
        (distance > 2.0 * first).then_some(())
    }

    /// The `v` at which the contrast between bars and spaces falls to half, going one way. That is
    /// where the data bars end, whether guards, numerals or a bearer bar follow. A scratch of up to
    /// two modules is crossed. `centres` are those of the elements, from a bar to a bar.
    fn end(&self, centres: &[f64], direction: f64) -> Option<f64> {
        let contrast = |distance: f64| {
            let mean = |first: usize| {
                let places = centres[first..].iter().step_by(2);
                let count = places.len() as f32;
                places.map(|&u| self.grey(u, direction * distance)).sum::<f32>() / count
            };
            mean(1) - mean(0)
        };
        let full = Some(contrast(0.0)).filter(|&contrast| contrast > LEAST_CONTRAST)?;
        let (mut distance, mut share) = (0.0, 1.0);
        let (stride, step) = (self.module.ceil(), (self.module / 5.0).floor().max(1.0));
        loop {
            // Well within the bars, a module at a time will do.
            while let ahead @ 0.6.. = contrast(distance + stride) / full {
                (distance, share) = (distance + stride, ahead);
            }
            let mut next = contrast(distance + step) / full;
            while next >= 0.5 {
                (distance, share) = (distance + step, next);
                next = contrast(distance + step) / full;
            }
            let gaps = (2..=(2.0 * self.module / step) as u32 + 2).map(f64::from);
            let mut beyond =
                gaps.map(|gap| distance + gap * step).map(|at| (at, contrast(at) / full));
            match beyond.find(|&(_, share)| share > 0.85) {
                Some(resumed) => (distance, share) = resumed,
                None => {
                    return Some(
                        direction * (distance + step * f64::from((share - 0.5) / (share - next))),
                    );
                }
            }
        }
    }
}

/// How far the edges `there` lie from those `here`, if most have a partner within `tolerance`.
fn drift(here: &[f64], there: &[f64], tolerance: f64) -> Option<f64> {
    let offset =
        |(index, &edge): (usize, &f64)| Some(partner(there, index, edge, tolerance)? - edge);
    let offsets = Vec::from_iter(here.iter().enumerate().filter_map(offset));
    let is_same = !here.is_empty() && 4 * offsets.len() >= 3 * here.len();
    is_same.then(|| mean(offsets))
}

fn correlation(one: &[f64], other: &[f64]) -> f64 {
    let covariance = |a: &[f64], b: &[f64]| {
        mean(a.iter().zip(b).map(|(a, b)| a * b))
            - mean(a.iter().copied()) * mean(b.iter().copied())
    };
    covariance(one, other) / (covariance(one, one) * covariance(other, other)).sqrt()
}
