package stagebook.compiler.lang.minila.driver;

import java.math.BigInteger;
import java.util.LinkedHashMap;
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
import stagebook.compiler.lang.minila.show.MinilaOutline;
import stagebook.compiler.lang.minila.show.MinilaSymbols;
import stagebook.compiler.middle.ir.IrProgram;
import stagebook.compiler.parts.schemes.Translator;
import stagebook.compiler.program.CompileOptions;
import stagebook.compiler.program.Ending;
import stagebook.compiler.program.Language;
import stagebook.compiler.program.Memory;
import stagebook.compiler.program.MiddleEnd;
import stagebook.compiler.program.Program;
import stagebook.compiler.program.SourceProgram;
import stagebook.compiler.shape.Shape;
import stagebook.compiler.shape.Tree;
import stagebook.compiler.syntax.Parser;
import stagebook.compiler.syntax.Tokens;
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
  private final Lazy<Variables> variables = new Lazy<>(() -> new Variables(tree()));

  /** A program that may read the {@code earlier} values, and whose run updates {@code memory}. */
  MinilaProgram(
      MinilaMemory memory, Map<String, BigInteger> earlier, Source source, boolean isCell) {
    super(source);
    this.memory = memory;
    this.earlier = earlier;
    this.isCell = isCell;
  }

  @Override
  public Language language() {
    return memory.language();
  }

  @Override
  protected Tokens scan() {
    return new MinilaLexer(source()).scan();
  }

  @Override
  protected Parser<Script> parser(Tokens scanned) {
    return new MinilaParser(scanned, isCell);
  }

  @Override
  protected Tree.Node outline() {
    return MinilaOutline.of(tree());
  }

  @Override
  public Map<String, Function<CompileOptions, Shape>> stages() {
    Map<String, Function<CompileOptions, Shape>> stages = super.stages();
    stages.put("symbols", options -> MinilaSymbols.of(checked(), variables.get()));
    stages.put("ir", options -> MiddleEnd.stage(this, options));
    return stages;
  }

  @Override
  public List<Diagnostic> check() {
    tree();
    return List.of();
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
  public Optional<Memory> remember(Store store, Function<Program, Store> silentRun) {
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

  CheckedMinila checked() {
    List<String> names = List.copyOf(variables.get().firstMentions().keySet());
    Map<String, BigInteger> carried = new LinkedHashMap<>();
    for (String name : names) {
      if (earlier.containsKey(name) && variables.get().mayBeReadFirst(name)) {
        carried.put(name, earlier.get(name));
      }
    }
    return new CheckedMinila(tree().body(), tree().result(), names, carried);
  }
}
