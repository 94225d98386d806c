// Four all-pass delay lines in series, as in a reverb's diffuser.
import("stdfaust.lib");
diffuse(n) = fi.allpass_comb(2048, n, -0.6);
process = diffuse(556) : diffuse(441) : diffuse(341) : diffuse(225);
