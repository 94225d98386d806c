package org.corelab.model.run;

import java.util.Random;

/** One block of seeded noise for each audio input of a cell, and room for its outputs, in the cell's own precision. */
public final class TestSignal {
    private final boolean doublePrecision;
    private final double[][] wideIn;
    private final double[][] wideOut;
    private final float[][] narrowIn;
    private final float[][] narrowOut;

    public TestSignal(CellPorts ports, boolean doublePrecision, int frames) {
        this.doublePrecision = doublePrecision;
        int inputs = ports.audioInputs().size();
        int outputs = ports.audioOutputs().size();
        wideIn = new double[inputs][frames];
        narrowIn = new float[inputs][frames];
        wideOut = new double[outputs][frames];
        narrowOut = new float[outputs][frames];
        Random random = new Random(1);
        for (int i = 0; i < inputs * frames; i++) {
            narrowIn[i / frames][i % frames] = random.nextFloat() - 0.5f;
            wideIn[i / frames][i % frames] = narrowIn[i / frames][i % frames];
        }
    }

    /** Processes the first {@code frames} of the block. */
    public void feed(Processor processor, int frames) {
        if (doublePrecision) {
            processor.process(wideIn, wideOut, 0, frames);
        } else {
            processor.process(narrowIn, narrowOut, 0, frames);
        }
    }
}
