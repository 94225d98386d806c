// Four one-poles in a resonant loop, with a tanh at its input.
import("stdfaust.lib");
g = hslider("g", 0.2, 0, 1, 0.01);
k = hslider("k", 3, 0, 4, 0.01);
pole(x) = (\(last).(last + (x - last) * g)) ~ _;
process(x) = (\(y).(ma.tanh(x - y * k)) : pole : pole : pole : pole) ~ _;
