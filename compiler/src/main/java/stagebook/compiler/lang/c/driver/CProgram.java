package stagebook.compiler.lang.c.driver;

import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import stagebook.compiler.lang.c.CInterpreter;
import stagebook.compiler.lang.c.CLowering;
import stagebook.compiler.lang.c.CheckedC;
import stagebook.compiler.lang.c.Declaration;
import stagebook.compiler.lang.c.Dialect;
import stagebook.compiler.lang.c.FunctionDef;
import stagebook.compiler.lang.c.Global;
import stagebook.compiler.lang.c.NameCheck;
import stagebook.compiler.lang.c.Names;
import stagebook.compiler.lang.c.Symbol;
import stagebook.compiler.lang.c.Type;
import stagebook.compiler.lang.c.Unit;
import stagebook.compiler.lang.c.advice.CAdvice;
import stagebook.compiler.lang.c.advice.warnings.SlipCheck;
import stagebook.compiler.lang.c.show.CSymbols;
import stagebook.compiler.middle.ir.IrProgram;
import stagebook.compiler.program.CompileOptions;
import stagebook.compiler.program.Ending;
import stagebook.compiler.program.FunctionText;
import stagebook.compiler.program.Memory;
import stagebook.compiler.program.Program;
import stagebook.compiler.program.SilentRun;
import stagebook.compiler.program.SourceProgram;
import stagebook.compiler.program.VariableUses;
import stagebook.compiler.shape.Shape;
import stagebook.vm.base.Diagnostic;
import stagebook.vm.base.Lazy;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Source;
import stagebook.vm.base.Words;
import stagebook.vm.code.Assembler;
import stagebook.vm.run.Attempt;
import stagebook.vm.run.Executable;
import stagebook.vm.run.Store;
import stagebook.vm.run.WordStore;

/** The passes that MicroC and micro-C share, in order, and what a notebook keeps of a cell. */
public abstract class CProgram extends SourceProgram<Unit> {
  private final CellContext context;

  private final Dialect dialect;
  private final CAdvice advice;
  private final Lazy<Names> names = new Lazy<>(this::checkNames);
  private final Lazy<CMemory> defined = new Lazy<>(this::define);
  private final Lazy<CheckedC> forViews = new Lazy<>(() -> place(CompileOptions.PLAIN));
  private final Lazy<CheckedC> forKeeping =
      new Lazy<>(() -> place(CompileOptions.PLAIN.keepingVariables()));

  protected CProgram(
      Dialect dialect,
      CAdvice advice,
      CellContext context,
      Source source,
      FrontEnd<Unit> frontEnd) {
    super(context.memory().language(), source, frontEnd);
    this.dialect = dialect;
    this.advice = advice;
    this.context = context;
  }

  /** Where a variable is on the language's own machine, as {@code %symbols} says it. */
  protected abstract String placeOf(Symbol symbol, FunctionDef function);

  /** Checks the types, in a language that does, and gives that of a cell's result. */
  protected Type checkTypes() {
    return Type.Base.INT;
  }

  protected final Names names() {
    return names.get();
  }

  /** All that a back end needs. */
  public final CheckedC checked(CompileOptions options) {
    return (options.keepsVariables() && context.isCell() && !dialect.hasAddresses()
            ? forKeeping
            : forViews)
        .get();
  }

  @Override
  protected void addStages(Map<String, Function<CompileOptions, Shape>> stages) {
    stages.put(
        "symbols",
        options ->
            CSymbols.of(
                checked(options),
                Assembler.assemble(compile(stackMachine(), options)),
                this::placeOf));
  }

  @Override
  public final List<FunctionText> functions() {
    Collection<FunctionDef> functions = tree().functions();
    try {
      functions = names.get().functions().values();
    } catch (Rejected faulty) {
      // Its own functions can still be shown.
    }
    return functions.stream()
        .filter(function -> !function.name().equals(FunctionDef.CELL))
        .map(function -> new FunctionText(function.name(), function.name(), function.span()))
        .toList();
  }

  @Override
  public final IrProgram lower(CompileOptions options) {
    return CLowering.lower(checked(options));
  }

  @Override
  public final List<Diagnostic> check() {
    checked(CompileOptions.PLAIN);
    return SlipCheck.warnings(tree(), names.get());
  }

  @Override
  public final Optional<Executable> interpreter() {
    return Optional.of(
        run -> new CInterpreter(checked(CompileOptions.PLAIN.keepingVariables()), run).execute());
  }

  @Override
  public final void checkArguments(List<Integer> arguments) {
    int wanted = names.get().entry().parameters().size();
    if (arguments.size() == wanted) {
      return;
    }
    if (!dialect.mainTakesArguments()) {
      super.checkArguments(arguments);
    }
    String sample = String.join(" ", Collections.nCopies(Math.min(wanted, 10), "3"));
    String how =
        context.isCell()
            ? "start the cell with %run --args \"" + sample + "\""
            : "put whole numbers after the file's name";
    throw Rejected.usage(
        "this program takes "
            + Words.count(wanted, "argument")
            + ", but is given "
            + arguments.size(),
        wanted == 0
            ? "only a 'main' with parameters takes any"
            : "they are the parameters of 'main'; " + how);
  }

  @Override
  public final Optional<Memory> definitions() {
    return Optional.of(defined.get());
  }

  @Override
  public final Program fresh() {
    return context.isCell() ? context.read(source(), CellContext.Reading.FRESH) : this;
  }

  @Override
  public final Ending finish(Store store) {
    return names.get().hasResult()
        ? Ending.of(
            store.result().map(value -> checkTypes().show(value.number().intValue())).orElse(""))
        : Ending.NOTHING;
  }

  @Override
  public final Map<String, List<String>> variables(Store store) {
    return readBack(store).variables();
  }

  /**
   * A self-contained micro-C cell runs with its globals from address 0, as a file would, although
   * earlier globals may own those addresses. Any of its words may then be an address, or be worked
   * out from one, so none can be moved. The cell runs again where its globals are to stay.
   */
  @Override
  public final Optional<Memory> remember(Store store, SilentRun silentRun) {
    if (!context.isCell()) {
      return Optional.empty();
    }
    GlobalStore kept = defined.get().globals();
    ReadBack run = readBack(store);
    if (run.fits(kept)) {
      return Optional.of(defined.get().withGlobals(run.into(kept, names.get().usedGlobals())));
    }
    CProgram inPlace = context.read(source(), CellContext.Reading.IN_PLACE);
    try {
      ReadBack again = inPlace.readBack(silentRun.run().apply(inPlace));
      if (silentRun.contradictsOutput().getAsBoolean()) {
        SecondRun.astray(run, again).ifPresent(silentRun.warn());
      }
      return Optional.of(defined.get().withGlobals(kept.updating(again.declaredHere())));
    } catch (Rejected rejected) {
      if (!Attempt.endsRun(rejected.diagnostic())) {
        throw rejected;
      }
      silentRun.warn().accept(SecondRun.stopped(rejected.diagnostic()));
      return definitions();
    }
  }

  private ReadBack readBack(Store store) {
    return new ReadBack(checked(CompileOptions.PLAIN), store);
  }

  private Names checkNames() {
    CMemory memory = context.memory();
    List<Declaration> globals =
        memory.globals().all().stream().map(global -> global.symbol().declaration()).toList();
    return new NameCheck(dialect, advice, tree(), memory.functions(), globals).check();
  }

  private CMemory define() {
    return context.memory().defining(tree());
  }

  private CheckedC place(CompileOptions options) {
    Names known = names.get();
    checkTypes();
    Lazy<VariableUses> flow = new Lazy<>(() -> FirstReads.of(known));
    Predicate<String> carries =
        name ->
            context.reading() == CellContext.Reading.CELL
                && (dialect.hasAddresses() || flow.get().needsEarlierValue(name, options));
    List<Global> globals =
        new GlobalLayout(tree(), known, defined.get().globals())
            .globals(carries, context.reading() == CellContext.Reading.IN_PLACE);
    for (Global global : globals) {
      if (global.symbol().end() > WordStore.SIZE) {
        throw Global.tooLarge(global.symbol().declaration());
      }
    }
    return new CheckedC(known, globals);
  }
}
