package org.corelab.compiler.interpret;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.corelab.compiler.netlist.Connections;
import org.corelab.compiler.netlist.Netlist;
import org.corelab.compiler.number.Type;
import org.corelab.model.inspect.Watch;
import org.corelab.model.run.CompiledCell;

/** Looks at every value that the interpreter computes. Units run in order, so the first bad one is the cause. */
public final class Watcher implements Watch, Interpreter.Observer {
    private final Netlist netlist;
    private final Map<Kind, Finding> findings = new LinkedHashMap<>();
    private String handler = "";
    private long frames;

    public Watcher(Netlist netlist) {
        this.netlist = netlist;
    }

    @Override
    public CompiledCell cell() {
        return Interpreter.cell(netlist, this);
    }

    @Override
    public List<Finding> findings() {
        return List.copyOf(findings.values());
    }

    @Override
    public void starting(String next) {
        if (next.equals("init")) {
            findings.clear();
            frames = 0;
        } else if (handler.equals("audio")) {
            frames++;
        }
        handler = next;
    }

    @Override
    public void sent(int unit, double value) {
        double smallest = netlist.units().get(unit).type() == Type.F32 ? Float.MIN_NORMAL : Double.MIN_NORMAL;
        if (!Double.isFinite(value) || (value != 0 && Math.abs(value) < smallest)) {
            Kind kind = Double.isNaN(value) ? Kind.NAN : Double.isInfinite(value) ? Kind.INFINITY : Kind.DENORMAL;
            findings.computeIfAbsent(
                    kind,
                    first -> new Finding(kind, Connections.of(netlist.sites().get(unit)), handler, frames));
        }
    }
}
