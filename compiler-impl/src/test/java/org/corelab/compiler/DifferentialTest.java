package org.corelab.compiler;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.corelab.compiler.bytecode.Bytecode;
import org.corelab.compiler.interpret.Interpreter;
import org.corelab.compiler.ir.Program;
import org.corelab.compiler.optimise.Optimiser;
import org.corelab.model.core.Parsed;
import org.corelab.model.source.Progress;

/** Generated code against the interpreter, on random structures. */
class DifferentialTest {
    @Provide
    Arbitrary<RandomCell> cells() {
        return RandomCell.arbitrary();
    }

    @Property(seed = "20", tries = 600)
    void bytecodeAgreesToTheBit(@ForAll("cells") RandomCell cell, @ForAll int seed) {
        Parsed source = Cells.parse(cell.text());
        assertThat(Performance.of(Cells.compile(source, Cells.EXACT), seed, seed + 1L))
                .isEqualTo(Performance.of(Cells.compile(source, Cells.INTERPRETED), seed, seed + 2L));
    }

    @Property(seed = "21", tries = 200)
    void soItDoesWhenCutIntoTinyMethods(
            @ForAll("cells") RandomCell cell, @ForAll @IntRange(min = 1, max = 30) int budget) {
        Program program = Optimiser.optimise(Cells.lower(cell.text()).program());
        assertThat(Performance.of(Bytecode.write(program, budget, Progress.NONE).load(), budget, 1))
                .isEqualTo(Performance.of(Interpreter.cell(program.netlist()), budget, 2));
    }
}
