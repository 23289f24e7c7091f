package stagebook.compiler.lang.microc.driver;

import java.util.Map;
import java.util.function.Function;
import stagebook.compiler.lang.c.Dialect;
import stagebook.compiler.lang.c.Expr;
import stagebook.compiler.lang.c.FunctionDef;
import stagebook.compiler.lang.c.Symbol;
import stagebook.compiler.lang.c.Type;
import stagebook.compiler.lang.c.driver.CProgram;
import stagebook.compiler.lang.c.driver.CellContext;
import stagebook.compiler.lang.microc.McvmGenerator;
import stagebook.compiler.lang.microc.MicroCLexer;
import stagebook.compiler.lang.microc.MicroCParser;
import stagebook.compiler.lang.microc.TypeChecker;
import stagebook.compiler.lang.microc.TypedMicroCParser;
import stagebook.compiler.lang.microc.show.MicroCDerivation;
import stagebook.compiler.lang.microc.show.MicroCOutline;
import stagebook.compiler.program.CompileOptions;
import stagebook.compiler.program.Derivations;
import stagebook.compiler.shape.Shape;
import stagebook.vm.base.Lazy;
import stagebook.vm.base.Source;
import stagebook.vm.code.Assembly;
import stagebook.vm.run.Machine;

/** MicroC's own passes. */
final class MicroCProgram extends CProgram {
  private final boolean typed;
  private final Lazy<Function<Expr, Type.Base>> types =
      new Lazy<>(() -> TypeChecker.check(tree(), names()));

  MicroCProgram(CellContext context, Source source, boolean typed) {
    super(
        typed ? Dialect.TYPED_MICROC : Dialect.MICROC,
        typed ? MicroCLexer.TYPED_ADVICE : MicroCLexer.ADVICE,
        context,
        source,
        new FrontEnd<>(
            text -> new MicroCLexer(text, typed),
            tokens ->
                typed
                    ? new TypedMicroCParser(tokens, context.isCell())
                    : new MicroCParser(tokens, context.isCell()),
            new MicroCOutline(typed)::of));
    this.typed = typed;
  }

  @Override
  protected void addStages(Map<String, Function<CompileOptions, Shape>> stages) {
    if (typed) {
      stages.put(
          "types",
          options ->
              Derivations.areAskedFor(options)
                  ? Derivations.of(
                      MicroCDerivation.of(tree(), names(), types.get()), tokens(), options)
                  : MicroCOutline.typed(tree(), types.get()));
    }
    super.addStages(stages);
  }

  @Override
  protected Type checkTypes() {
    return tree().result().map(types.get()).orElse(Type.Base.VOID);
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
