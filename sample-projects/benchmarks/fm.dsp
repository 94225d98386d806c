// Four sine operators in a stack; the top one modulates itself.
import("stdfaust.lib");
f = hslider("f", 220, 20, 2000, 1);
operator(F, by) = sin(2 * ma.PI * os.lf_sawpos(F) + by);
process = (*(0.6) : operator(f * 7)) ~ _ : *(0.8) : operator(f * 3) : *(1.5) : operator(f * 2) : *(2) : operator(f);
