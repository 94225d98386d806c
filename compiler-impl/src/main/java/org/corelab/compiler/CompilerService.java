package org.corelab.compiler;

import java.util.List;
import org.corelab.compiler.bytecode.Bytecode;
import org.corelab.compiler.interpret.Interpreter;
import org.corelab.compiler.ir.Program;
import org.corelab.compiler.lower.Lowering;
import org.corelab.compiler.netlist.Netlist;
import org.corelab.compiler.optimise.Optimiser;
import org.corelab.model.compile.Compilation;
import org.corelab.model.compile.CompileOptions;
import org.corelab.model.compile.CoreCompiler;
import org.corelab.model.compile.Engine;
import org.corelab.model.core.Parsed;
import org.corelab.model.source.Diagnostic;
import org.corelab.model.source.InputException;
import org.corelab.model.source.Progress;
import org.openide.util.lookup.ServiceProvider;

/** Corelab's compiler. */
@ServiceProvider(service = CoreCompiler.class)
public final class CompilerService implements CoreCompiler {
    @Override
    public List<Diagnostic> check(Parsed source, CompileOptions options) {
        FrontEnd frontEnd = new FrontEnd(source, options.progress());
        frontEnd.check(options.cell());
        return frontEnd.diagnostics();
    }

    @Override
    public Compilation compile(Parsed source, CompileOptions options) throws InputException {
        Progress progress = options.progress();
        FrontEnd frontEnd = new FrontEnd(source, progress);
        Netlist netlist = frontEnd.netlist(options.cell());
        if (options.engine() == Engine.INTERPRETER) {
            return new Compilation(Interpreter.cell(netlist), frontEnd.diagnostics());
        }
        Program program = Optimiser.optimise(Lowering.lower(netlist, progress).program());
        return new Compilation(
                Bytecode.write(program, Bytecode.USUAL_BUDGET, progress).load(), frontEnd.diagnostics());
    }
}
