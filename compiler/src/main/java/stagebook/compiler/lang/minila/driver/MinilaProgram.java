package stagebook.compiler.lang.minila.driver;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import stagebook.compiler.lang.minila.CheckedMinila;
import stagebook.compiler.lang.minila.MinilaInterpreter;
import stagebook.compiler.lang.minila.MinilaLexer;
import stagebook.compiler.lang.minila.MinilaLowering;
import stagebook.compiler.lang.minila.MinilaParser;
import stagebook.compiler.lang.minila.MvmGenerator;
import stagebook.compiler.lang.minila.Script;
import stagebook.compiler.lang.minila.Variables;
import stagebook.compiler.lang.minila.advice.CafeObj;
import stagebook.compiler.lang.minila.advice.MinilaAdvice;
import stagebook.compiler.lang.minila.show.MinilaOutline;
import stagebook.compiler.lang.minila.show.MinilaSymbols;
import stagebook.compiler.middle.ir.IrProgram;
import stagebook.compiler.parts.schemes.Translator;
import stagebook.compiler.program.CompileOptions;
import stagebook.compiler.program.Ending;
import stagebook.compiler.program.Memory;
import stagebook.compiler.program.Program;
import stagebook.compiler.program.SilentRun;
import stagebook.compiler.program.SourceProgram;
import stagebook.compiler.program.VariableUses;
import stagebook.compiler.shape.Shape;
import stagebook.vm.base.Diagnostic;
import stagebook.vm.base.Lazy;
import stagebook.vm.base.Source;
import stagebook.vm.code.Assembly;
import stagebook.vm.run.Executable;
import stagebook.vm.run.Machine;
import stagebook.vm.run.Store;

/**
 * Minila's passes, in order. Nothing is declared and all is a number, so there is little to check.
 */
final class MinilaProgram extends SourceProgram<Script> {
  private final MinilaMemory memory;
  private final Map<String, BigInteger> earlier;
  private final boolean isCell;
  private final Lazy<VariableUses> variables = new Lazy<>(() -> Variables.of(tree()));

  /** A program that may read the {@code earlier} values, and whose run updates {@code memory}. */
  MinilaProgram(
      MinilaMemory memory, Map<String, BigInteger> earlier, Source source, boolean isCell) {
    super(
        memory.language(),
        source,
        new FrontEnd<>(
            MinilaLexer::new, tokens -> new MinilaParser(tokens, isCell), MinilaOutline::of));
    this.memory = memory;
    this.earlier = earlier;
    this.isCell = isCell;
  }

  @Override
  protected void addStages(Map<String, Function<CompileOptions, Shape>> stages) {
    stages.put("symbols", options -> MinilaSymbols.of(checked(), variables.get()));
  }

  @Override
  protected Diagnostic withAdvice(Diagnostic fault) {
    return CafeObj.explain(source(), fault);
  }

  @Override
  public List<Diagnostic> check() {
    return MinilaAdvice.onEarlierNames(variables.get(), memory.values().keySet());
  }

  @Override
  public IrProgram lower(CompileOptions options) {
    return MinilaLowering.lower(checked(), variables.get().assigned());
  }

  @Override
  protected Assembly generate(Machine machine, CompileOptions options) {
    return MvmGenerator.generate(checked(), Translator.NONE);
  }

  @Override
  public Optional<Executable> interpreter() {
    return Optional.of(run -> new MinilaInterpreter(checked(), run).execute());
  }

  @Override
  public Program fresh() {
    return new MinilaProgram(memory, Map.of(), source(), isCell);
  }

  @Override
  public Ending finish(Store store) {
    return tree().result().isPresent()
        ? Ending.of(store.result().map(found -> found.number().toString()).orElse(""))
        : environment(store).ending();
  }

  @Override
  public Map<String, List<String>> variables(Store store) {
    return texts(environment(store).values());
  }

  @Override
  public Optional<Memory> remember(Store store, SilentRun silentRun) {
    return Optional.of(memory.with(environment(store)));
  }

  private Environment environment(Store store) {
    return Environment.read(store, variables.get().assigned());
  }

  @Override
  public Optional<String> allowedFault(Diagnostic fault) {
    return fault.cause() == Diagnostic.Cause.WORD_OVERFLOW
        ? Optional.of("Minila's numbers have no bound, but those of vrm have 32 bits.")
        : Optional.empty();
  }

  /**
   * A variable that is not read first needs no earlier value: left alone, it just stays unbound.
   */
  CheckedMinila checked() {
    List<String> names = List.copyOf(variables.get().firstMentions().keySet());
    return new CheckedMinila(
        tree().body(),
        tree().result(),
        names,
        variables.get().carried(earlier, CompileOptions.PLAIN));
  }
}
