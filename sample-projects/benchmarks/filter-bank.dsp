// Twelve band-passes side by side, with weights.
import("stdfaust.lib");
F = hslider("F", 100, 20, 1000, 1);
weights = (0.9, 0.8, 0.7, 0.6, 0.5, 0.4, 0.3, 0.2, 0.3, 0.4, 0.5, 0.6);
process = _ <: par(i, 12, fi.svf.bp(F * (i + 1), 8) * ba.take(i + 1, weights)) :> _;
