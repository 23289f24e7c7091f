package stagebook.compiler.lang.slang.driver;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import stagebook.compiler.lang.slang.CheckedSlang;
import stagebook.compiler.lang.slang.Expr;
import stagebook.compiler.lang.slang.NegationCheck;
import stagebook.compiler.lang.slang.Normaliser;
import stagebook.compiler.lang.slang.SlangInterpreter;
import stagebook.compiler.lang.slang.SlangLexer;
import stagebook.compiler.lang.slang.SlangLowering;
import stagebook.compiler.lang.slang.SlangParser;
import stagebook.compiler.lang.slang.Type;
import stagebook.compiler.lang.slang.TypeChecker;
import stagebook.compiler.lang.slang.Variables;
import stagebook.compiler.lang.slang.VrmGenerator;
import stagebook.compiler.lang.slang.VsmGenerator;
import stagebook.compiler.lang.slang.advice.LaterSlang;
import stagebook.compiler.lang.slang.advice.SlangAdvice;
import stagebook.compiler.lang.slang.advice.UnsetVariables;
import stagebook.compiler.lang.slang.advice.warnings.LayoutCheck;
import stagebook.compiler.lang.slang.show.NormalText;
import stagebook.compiler.lang.slang.show.SlangDerivation;
import stagebook.compiler.lang.slang.show.SlangOutline;
import stagebook.compiler.lang.slang.show.SlangSymbols;
import stagebook.compiler.middle.ir.IrProgram;
import stagebook.compiler.parts.schemes.Translator;
import stagebook.compiler.program.CompileOptions;
import stagebook.compiler.program.Derivations;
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
import stagebook.vm.machines.vrm.Vrm;
import stagebook.vm.run.Executable;
import stagebook.vm.run.Machine;
import stagebook.vm.run.Store;

/**
 * Calls Slang's passes on one file or cell, each when its result is asked for. {@link
 * SourceProgram#compile} chooses between {@link #generate} and the middle end, which starts from
 * {@link #lower}. The methods after {@link #interpreter} read the end of a run for a notebook.
 */
final class SlangProgram extends SourceProgram<Expr> {
  private final SlangMemory memory;
  private final Map<String, Integer> earlier;
  private final Lazy<Function<Expr, Type>> types = new Lazy<>(this::checkTypes);
  private final Lazy<VariableUses> variables = new Lazy<>(() -> Variables.of(tree()));
  private final Lazy<UnsetVariables> unset = new Lazy<>(this::findUnset);

  /** A program that may read the {@code earlier} values, and whose run updates {@code memory}. */
  SlangProgram(SlangMemory memory, Map<String, Integer> earlier, Source source) {
    super(
        memory.language(),
        source,
        new FrontEnd<>(SlangLexer::new, SlangParser::new, SlangOutline::of));
    this.memory = memory;
    this.earlier = earlier;
  }

  @Override
  protected void addStages(Map<String, Function<CompileOptions, Shape>> stages) {
    stages.put("types", this::typed);
    stages.put("symbols", options -> SlangSymbols.of(checked(options), variables.get()));
    stages.put("normal", options -> NormalText.of(Normaliser.normalise(checked(options))));
  }

  private Function<Expr, Type> checkTypes() {
    Expr tree = tree();
    return advised(() -> TypeChecker.check(tree));
  }

  @Override
  protected Diagnostic withAdvice(Diagnostic fault) {
    return LaterSlang.explain(source(), fault);
  }

  private Shape typed(CompileOptions options) {
    return Derivations.areAskedFor(options)
        ? Derivations.of(
            List.of(SlangDerivation.of(tree(), types.get(), variables.get())), tokens(), options)
        : SlangOutline.typed(tree(), types.get());
  }

  @Override
  public List<Diagnostic> check() {
    types.get();
    return Stream.of(
            NegationCheck.warnings(tree()),
            SlangAdvice.hiddenRemainders(tokens().list()),
            LayoutCheck.warnings(tree()),
            unset.get().misspelt())
        .flatMap(List::stream)
        .toList();
  }

  @Override
  public List<Diagnostic> warningsBeforeRun() {
    return unset.get().others();
  }

  private UnsetVariables findUnset() {
    return new UnsetVariables(variables.get(), memory.values().keySet());
  }

  @Override
  protected Assembly generate(Machine machine, CompileOptions options) {
    return machine.equals(Vrm.MACHINE)
        ? VrmGenerator.generate(checked(options))
        : VsmGenerator.generate(checked(options), Translator.NONE);
  }

  @Override
  public IrProgram lower(CompileOptions options) {
    return SlangLowering.lower(
        checked(options), options.keepsVariables() ? variables.get().assigned() : Set.of());
  }

  @Override
  public Optional<Executable> interpreter() {
    return Optional.of(
        run ->
            new SlangInterpreter(checked(CompileOptions.PLAIN.keepingVariables()), run).execute());
  }

  @Override
  public Program fresh() {
    return new SlangProgram(memory, Map.of(), source());
  }

  @Override
  public Ending finish(Store store) {
    Type type = types.get().apply(tree());
    // A student's code generator may leave no value.
    return Ending.of(
        store
            .result()
            .filter(result -> type != Type.UNIT)
            .map(result -> type.show(result.number().intValue()))
            .orElse(""));
  }

  @Override
  public Map<String, List<String>> variables(Store store) {
    return texts(assigned(store));
  }

  @Override
  public Optional<Memory> remember(Store store, SilentRun silentRun) {
    Map<String, Integer> values = new LinkedHashMap<>(memory.values());
    values.putAll(assigned(store));
    return Optional.of(new SlangMemory(language(), values));
  }

  private Map<String, Integer> assigned(Store store) {
    Map<String, Integer> values = new LinkedHashMap<>();
    for (String name : variables.get().assigned()) {
      store.variable(name).ifPresent(value -> values.put(name, value.number().intValue()));
    }
    return values;
  }

  CheckedSlang checked(CompileOptions options) {
    List<String> names = List.copyOf(variables.get().firstMentions().keySet());
    return new CheckedSlang(tree(), types.get(), names, variables.get().carried(earlier, options));
  }
}
