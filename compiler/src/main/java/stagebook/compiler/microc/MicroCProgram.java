package stagebook.compiler.microc;

import stagebook.compiler.clike.CProgram;
import stagebook.compiler.clike.Dialect;
import stagebook.compiler.clike.FunctionDef;
import stagebook.compiler.clike.Surroundings;
import stagebook.compiler.clike.Symbol;
import stagebook.compiler.clike.Unit;
import stagebook.compiler.language.CompileOptions;
import stagebook.compiler.shape.Tree;
import stagebook.compiler.syntax.Parser;
import stagebook.compiler.syntax.Tokens;
import stagebook.vm.base.Source;
import stagebook.vm.code.Assembly;
import stagebook.vm.machines.mcvm.Mcvm;

/** MicroC's own passes. */
final class MicroCProgram extends CProgram {
  MicroCProgram(Surroundings surroundings, Source source) {
    super(Dialect.MICROC, surroundings, source);
  }

  @Override
  protected Tokens scan() {
    return new MicroCLexer(source()).scan();
  }

  @Override
  protected Parser<Unit> parser(Tokens scanned) {
    return new MicroCParser(scanned, surroundings.isCell());
  }

  @Override
  protected Tree.Node outline() {
    return new MicroCOutline().of(tree());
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
  protected Assembly compileNatively(CompileOptions options) {
    return options.optimise()
        ? peephole(Mcvm.MACHINE, options).after()
        : McvmGenerator.generate(checked(options));
  }
}
