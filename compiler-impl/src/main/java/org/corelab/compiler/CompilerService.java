package org.corelab.compiler;

import java.util.List;
import org.corelab.compiler.inspect.Build;
import org.corelab.compiler.inspect.BuildInspection;
import org.corelab.compiler.interpret.Interpreter;
import org.corelab.compiler.netlist.Connections;
import org.corelab.compiler.netlist.Netlist;
import org.corelab.model.compile.Compilation;
import org.corelab.model.compile.CompileOptions;
import org.corelab.model.compile.CoreCompiler;
import org.corelab.model.compile.Engine;
import org.corelab.model.core.Parsed;
import org.corelab.model.inspect.Inspection;
import org.corelab.model.run.CompiledCell;
import org.corelab.model.source.Diagnostic;
import org.corelab.model.source.InputException;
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
        FrontEnd frontEnd = new FrontEnd(source, options.progress());
        Netlist netlist = Connections.probed(
                frontEnd.netlist(options.cell()),
                options.probes(),
                source.file().origin());
        CompiledCell cell = options.engine() == Engine.INTERPRETER
                ? Interpreter.cell(netlist)
                : Build.of(netlist, options.mode(), options.progress()).loaded().cell(netlist.name());
        return new Compilation(cell, frontEnd.diagnostics());
    }

    @Override
    public Inspection inspect(Parsed source, CompileOptions options) throws InputException {
        long start = System.nanoTime();
        FrontEnd frontEnd = new FrontEnd(source, options.progress());
        Netlist netlist = Connections.probed(
                frontEnd.netlist(options.cell()),
                options.probes(),
                source.file().origin());
        Build build = Build.of(netlist, options.mode(), options.progress());
        return new BuildInspection(build, frontEnd.diagnostics(), (System.nanoTime() - start) / 1e6);
    }
}
