package org.corelab.compiler.netlist;

import java.util.List;
import org.corelab.compiler.number.Operation;
import org.corelab.compiler.number.Type;

/**
 * A module of the netlist. It has at most one output, and inputs name earlier units by their index. An input whose
 * value is used has the unit's own type, except that of a conversion.
 */
public sealed interface Unit {
    Type type();

    /** The units whose events can trigger this one. */
    default List<Integer> triggers() {
        return List.of();
    }

    record Constant(Type type, double value) implements Unit {}

    record AudioInput(Type type, int number) implements Unit {}

    record EventInput(Type type, int number) implements Unit {}

    /** The default SR.C. */
    record Clock(Type type) implements Unit {}

    /** The default SR.R. */
    record Rate(Type type) implements Unit {}

    /** Any input triggers it. {@code base} and {@code accuracy} belong to EXP and LOG. */
    record Compute(Type type, Operation operation, List<Integer> inputs, double base, double accuracy) implements Unit {
        @Override
        public List<Integer> triggers() {
            return inputs;
        }
    }

    /** One output of a Router: it passes the input's events on while the control equals {@code branch}. */
    record Route(Type type, Control control, boolean branch, int input) implements Unit {
        @Override
        public List<Integer> triggers() {
            return List.of(input);
        }
    }

    /** Of simultaneous events, the last input's wins. */
    record Merge(Type type, List<Integer> inputs) implements Unit {
        @Override
        public List<Integer> triggers() {
            return inputs;
        }
    }

    record Read(Type type, int clock, Location location) implements Unit {
        @Override
        public List<Integer> triggers() {
            return List.of(clock);
        }
    }

    record Write(Type type, int value, Location location) implements Unit {
        @Override
        public List<Integer> triggers() {
            return List.of(value);
        }
    }
}
