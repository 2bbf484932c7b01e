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
/// The share of the contrast by which grey must swing to be a bar or a space. The first ignores
/// seams between abutting rectangles; the second finds the faint narrow bars of a blurred scan.
pub(super) const SWINGS: [f32; 2] = [0.3, 0.12];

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
        let Region { frame, u, v } = &self.region;
        let (u, v) = (-u.end..-u.start, -v.end..-v.start);
        Self { region: Region { frame: frame.upside_down(), u, v }, ..*self }
    }

    pub fn is_dark(&self, u: f64, v: f64) -> bool {
        self.smooth_grey(u, v) < self.dark.midpoint(self.light)
    }

    /// Whether it is dark enough to spoil a quiet zone. ISO/IEC 15416 fails a symbol for a defect of
    /// 0.3 of its contrast, and the rest allows for a scan's noise.
    pub fn is_tinted(&self, u: f64, v: f64) -> bool {
        self.smooth_grey(u, v) < self.light - 0.35 * (self.light - self.dark)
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

    /// The stretch of the line at `v` that a symbol with these bars could fill.
    pub fn surroundings(&self, v: f64) -> Range<f64> {
        let end = |direction: f64| {
            let steps = (1..=REACH as u32 / 8).map(|n| direction * f64::from(8 * n) * self.module);
            let beyond = steps.into_iter().find(|&u| !self.is_on_page(u, v));
            beyond.unwrap_or(direction * REACH * self.module) + 2.0 * direction
        };
        end(-1.0)..end(1.0)
    }

    /// The distance between samples, in pixels.
    fn step(&self) -> f64 {
        if self.module < 6.0 { 0.5 } else { 1.0 }
    }

    #[inline(always)]
    fn grey(&self, u: f64, v: f64) -> f32 {
        self.bitmap.grey(self.region.frame.point(u, v))
    }

    /// The mean of three greys along the bars, against noise.
    #[inline(always)]
    fn smooth_grey(&self, u: f64, v: f64) -> f32 {
        let apart = f64::from((0.4 * self.module + 0.5) as u16).max(1.0);
        (self.grey(u, v - apart) + self.grey(u, v) + self.grey(u, v + apart)) / 3.0
    }

    /// The first sample's `u`, and the samples. What is much lighter than the symbol's spaces is
    /// not its ground, and is toned down.
    fn samples(&self, u: Range<f64>, v: f64) -> (f64, Vec<f32>) {
        let (start, step, v) = (u.start.floor(), self.step(), v.round());
        let lightest = self.light + 0.1 * (self.light - self.dark);
        let count = ((u.end - start) / step).ceil() as u32 + 1;
        let sample =
            |index: u32| lightest.min(self.smooth_grey(start + f64::from(index) * step, v));
        let Frame { across, .. } = self.region.frame;
        if step == 1.0 || across.x * across.y != 0.0 {
            return (start, (0..count).map(sample).collect());
        }
        // Along the picture's own axes, every second sample lies half way between two pixels.
        let mut samples = vec![sample(0); count as usize | 1];
        for index in (2..samples.len()).step_by(2) {
            samples[index] = sample(index as u32);
            samples[index - 1] = samples[index - 2].midpoint(samples[index]);
        }
        (start, samples)
    }

    fn own_edges(&self, v: f64) -> Vec<f64> {
        self.edges(self.region.grown(1.5 * self.module, 0.0).u, v, SWINGS[0])
    }

    /// Finds the bars' direction, and then their ends. It gives their edges at the origin.
    fn follow(&mut self) -> Option<Vec<f64>> {
        self.straighten();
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
    /// distance doubles each time, so that an edge never drifts as far as its neighbour.
    fn straighten(&mut self) {
        let mut sides = vec![-1.0, 1.0];
        let mut distance = (2.0 * self.module).round().max(2.0);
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
        loop {
            let next = contrast(distance + 1.0) / full;
            if next >= 0.5 {
                (distance, share) = (distance + 1.0, next);
                continue;
            }
            let beyond = (2..=(2.0 * self.module) as u32 + 2).map(|gap| distance + f64::from(gap));
            match beyond.map(|at| (at, contrast(at) / full)).find(|&(_, share)| share > 0.85) {
                Some(resumed) => (distance, share) = resumed,
                None => {
                    return Some(
                        direction * (distance + f64::from((share - 0.5) / (share - next))),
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
