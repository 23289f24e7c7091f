package stagebook.compiler.lang.uc.driver;

import java.util.Optional;
import stagebook.compiler.back.peephole.Rewriting;
import stagebook.compiler.lang.c.Dialect;
import stagebook.compiler.lang.c.FunctionDef;
import stagebook.compiler.lang.c.Symbol;
import stagebook.compiler.lang.c.driver.CProgram;
import stagebook.compiler.lang.c.driver.CellContext;
import stagebook.compiler.lang.uc.BackwardsCompiler;
import stagebook.compiler.lang.uc.NaiveCompiler;
import stagebook.compiler.lang.uc.Templates;
import stagebook.compiler.lang.uc.UcLexer;
import stagebook.compiler.lang.uc.UcParser;
import stagebook.compiler.lang.uc.show.UcOutline;
import stagebook.compiler.program.CompileOptions;
import stagebook.vm.base.Diagnostic;
import stagebook.vm.base.Source;
import stagebook.vm.code.Assembly;
import stagebook.vm.machines.ucvm.Ucvm;
import stagebook.vm.run.Machine;

/** The passes that only micro-C has. */
final class UcProgram extends CProgram {
  UcProgram(CellContext context, Source source) {
    super(
        Dialect.UC,
        UcLexer.ADVICE,
        context,
        source,
        new FrontEnd<>(
            UcLexer::new, tokens -> new UcParser(tokens, context.isCell()), new UcOutline()::of));
  }

  @Override
  protected String placeOf(Symbol symbol, FunctionDef function) {
    String base = symbol.isGlobal() ? "" : "bp+";
    String own = (symbol.isGlobal() ? "address " : base) + symbol.offset();
    return symbol.elements() == 0
        ? own
        : own + ", elements at " + base + symbol.first() + " to " + base + (symbol.offset() - 1);
  }

  @Override
  protected Assembly generate(Machine machine, CompileOptions options) {
    return new NaiveCompiler(templates(options)).compile();
  }

  @Override
  protected Assembly generateOptimised(Machine machine, CompileOptions options) {
    return new BackwardsCompiler(templates(options)).compile();
  }

  @Override
  public Rewriting peephole(Machine machine, CompileOptions options) {
    if (!machine.equals(Ucvm.MACHINE)) {
      return super.peephole(machine, options);
    }
    BackwardsCompiler improved = new BackwardsCompiler(templates(options));
    Assembly after = improved.compile();
    return new Rewriting(
        new NaiveCompiler(templates(options)).compile(), after, improved.changes());
  }

  @Override
  public Optional<String> allowedDifference() {
    return OpenMeanings.of(checked(CompileOptions.PLAIN));
  }

  @Override
  public Optional<String> allowedFault(Diagnostic fault) {
    return fault.cause() == Diagnostic.Cause.STACK_OVERFLOW
        ? Optional.of("each engine's stack fills at another depth, and a tail call takes none.")
        : Optional.empty();
  }

  private Templates templates(CompileOptions options) {
    return new Templates(checked(options), options.extras().containsKey(Uc.BOOK));
  }
}
