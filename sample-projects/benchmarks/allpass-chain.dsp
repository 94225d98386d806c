// Twelve first-order all-passes in series, as in a phaser.
allpass(a, x) = (step ~ _) : !, _ with { step(s) = x - y * a, y with { y = x * a + s; }; };
three(a) = allpass(a) : allpass(a * 0.9) : allpass(a * 0.8);
a = hslider("a", -0.9, -1, 1, 0.01);
process = three(a) : three(a * 0.7) : three(a * 0.5) : three(a * 0.3);
