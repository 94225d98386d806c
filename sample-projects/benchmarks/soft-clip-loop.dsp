// Two one-poles with x / (1 + |x|) in their loop.
drive = hslider("drive", 2.5, 0, 10, 0.01);
clip(u) = u / (1 + abs(u));
process(x) = (\(y).(clip((x - y * 0.7) * drive)) : *(0.3) : + ~ *(0.7) : *(0.2) : + ~ *(0.8)) ~ _;
