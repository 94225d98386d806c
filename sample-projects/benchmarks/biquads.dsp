// Six transposed direct-form biquads in series.
import("stdfaust.lib");
b = hslider("b", 0.1, 0, 1, 0.01);
biquad(a1, a2) = fi.tf22t(b, 1.9 * b, 0.9 * b, a1, a2);
process = biquad(-1.1, 0.5) : biquad(-1.2, 0.6) : biquad(-1.3, 0.7) : biquad(-1.05, 0.45) : biquad(-1.15, 0.55) : biquad(-1.25, 0.65);
