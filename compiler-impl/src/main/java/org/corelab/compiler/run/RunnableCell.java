package org.corelab.compiler.run;

import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.corelab.compiler.number.Type;
import org.corelab.model.run.CellPorts;
import org.corelab.model.run.CompiledCell;
import org.corelab.model.run.Processor;

/** A compiled cell of any engine. It keeps only what running needs, not the stages that made it. */
public record RunnableCell(
        String name, CellPorts ports, Type precision, Supplier<Processor> factory, BooleanSupplier warming)
        implements CompiledCell {
    @Override
    public boolean isDoublePrecision() {
        return precision == Type.F64;
    }

    @Override
    public Processor newProcessor() {
        return factory.get();
    }

    @Override
    public boolean warmUp() {
        return warming.getAsBoolean();
    }
}
