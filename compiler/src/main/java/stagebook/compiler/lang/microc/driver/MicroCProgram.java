package stagebook.compiler.lang.microc.driver;

import stagebook.compiler.lang.c.Dialect;
import stagebook.compiler.lang.c.FunctionDef;
import stagebook.compiler.lang.c.Symbol;
import stagebook.compiler.lang.c.driver.CProgram;
import stagebook.compiler.lang.c.driver.CellContext;
import stagebook.compiler.lang.microc.McvmGenerator;
import stagebook.compiler.lang.microc.MicroCLexer;
import stagebook.compiler.lang.microc.MicroCParser;
import stagebook.compiler.lang.microc.show.MicroCOutline;
import stagebook.compiler.program.CompileOptions;
import stagebook.vm.base.Source;
import stagebook.vm.code.Assembly;
import stagebook.vm.run.Machine;

/** MicroC's own passes. */
final class MicroCProgram extends CProgram {
  MicroCProgram(CellContext context, Source source) {
    super(
        Dialect.MICROC,
        MicroCLexer.ADVICE,
        context,
        source,
        new FrontEnd<>(
            MicroCLexer::new,
            tokens -> new MicroCParser(tokens, context.isCell()),
            new MicroCOutline()::of));
  }

  @Override
  protected String placeOf(Symbol symbol, FunctionDef function) {
    if (symbol.isGlobal()) {
      return "global " + symbol.offset();
    }
    int offset = McvmGenerator.frameOffset(symbol, function);
    return (offset < 0 ? "fp" : "fp+") + offset;
  }

  @Override
  protected Assembly generate(Machine machine, CompileOptions options) {
    return McvmGenerator.generate(checked(options));
  }
}
