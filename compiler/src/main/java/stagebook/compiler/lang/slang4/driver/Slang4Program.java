package stagebook.compiler.lang.slang4.driver;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import stagebook.compiler.back.peephole.Rewriting;
import stagebook.compiler.back.peephole.RuleSet;
import stagebook.compiler.back.show.ModuleView;
import stagebook.compiler.lang.slang4.FreeVariables;
import stagebook.compiler.lang.slang4.ItemChecker;
import stagebook.compiler.lang.slang4.Level;
import stagebook.compiler.lang.slang4.LevelCheck;
import stagebook.compiler.lang.slang4.Lifted;
import stagebook.compiler.lang.slang4.Lifter;
import stagebook.compiler.lang.slang4.Slang4Interpreter;
import stagebook.compiler.lang.slang4.Slang4Lexer;
import stagebook.compiler.lang.slang4.Slang4Lowering;
import stagebook.compiler.lang.slang4.Slang4Module;
import stagebook.compiler.lang.slang4.Slang4Parser;
import stagebook.compiler.lang.slang4.Visible;
import stagebook.compiler.lang.slang4.Vsm2Generator;
import stagebook.compiler.lang.slang4.advice.LikelySlips;
import stagebook.compiler.lang.slang4.ast.Items;
import stagebook.compiler.lang.slang4.show.AlphaView;
import stagebook.compiler.lang.slang4.show.FreeView;
import stagebook.compiler.lang.slang4.show.LayoutView;
import stagebook.compiler.lang.slang4.show.LiftedView;
import stagebook.compiler.lang.slang4.show.Slang4Derivation;
import stagebook.compiler.lang.slang4.show.Slang4Outline;
import stagebook.compiler.lang.slang4.show.Slang4Symbols;
import stagebook.compiler.lang.slang4.show.TailCallChanges;
import stagebook.compiler.lang.slang4.typed.Captures;
import stagebook.compiler.lang.slang4.typed.Checked;
import stagebook.compiler.lang.slang4.typed.Globals;
import stagebook.compiler.lang.slang4.typed.Naming;
import stagebook.compiler.lang.slang4.typed.Symbol;
import stagebook.compiler.lang.slang4.typed.Type;
import stagebook.compiler.lang.slang4.typed.TypedItem;
import stagebook.compiler.middle.ir.IrProgram;
import stagebook.compiler.program.CompileOptions;
import stagebook.compiler.program.Derivations;
import stagebook.compiler.program.Ending;
import stagebook.compiler.program.FunctionText;
import stagebook.compiler.program.Memory;
import stagebook.compiler.program.Program;
import stagebook.compiler.program.SilentRun;
import stagebook.compiler.program.SourceProgram;
import stagebook.compiler.shape.Group;
import stagebook.compiler.shape.Shape;
import stagebook.vm.base.Diagnostic;
import stagebook.vm.base.Lazy;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Source;
import stagebook.vm.code.Assembly;
import stagebook.vm.link.Relocatable;
import stagebook.vm.run.Executable;
import stagebook.vm.run.Machine;
import stagebook.vm.run.Store;

/** Calls the passes on one file or cell, each when its result is asked for. */
final class Slang4Program extends SourceProgram<Items> {
  /** How a text is taken. */
  enum Reading {
    FILE,
    CELL,
    /** As a cell, with the initialisers of earlier variables in place of their values. */
    FRESH
  }

  private final Slang4Memory memory;
  private final Level level;
  private final Reading reading;
  private final Lazy<Checked> checked = new Lazy<>(this::checkTypes);
  private final Lazy<Context> context = new Lazy<>(this::findContext);
  private final Lazy<Lifted> forViews = new Lazy<>(() -> lift(false));
  private final Lazy<Lifted> forKeeping = new Lazy<>(() -> lift(true));

  private Slang4Program(Slang4Memory memory, Source source, Reading reading, Level level) {
    super(
        memory.language(),
        source,
        new FrontEnd<>(text -> new Slang4Lexer(level, text), Slang4Parser::new, Slang4Outline::of));
    this.memory = memory;
    this.level = level;
    this.reading = reading;
  }

  static Program read(Slang4Memory memory, Source source, Reading reading) {
    return new Slang4Program(memory, source, reading, memory.language().level());
  }

  private Checked checkTypes() {
    Items written = tree();
    try {
      return checkAt(level);
    } catch (Rejected rejected) {
      Diagnostic fault = rejected.diagnostic();
      if (fault.kind() != Diagnostic.Kind.COMPILE) {
        throw rejected;
      }
      throw new Rejected(LikelySlips.explain(level.hasHeap() ? fault : realFault(fault), written));
    }
  }

  /** "This needs Slang.3" is bad advice where Slang.3 finds fault with the same place. */
  private Diagnostic realFault(Diagnostic fault) {
    try {
      checkAt(Level.THREE);
      return fault;
    } catch (Rejected rejected) {
      Diagnostic other = rejected.diagnostic();
      if (other.kind() != Diagnostic.Kind.COMPILE) {
        throw rejected;
      }
      // A construct of Slang.4 is refused by both, and the hint must name this level.
      return other.span().start() == fault.span().start()
              && !other.message().equals(fault.message())
          ? other
          : fault;
    }
  }

  private Checked checkAt(Level allowed) {
    LevelCheck.check(allowed, tree());
    return ItemChecker.check(
        allowed, tree(), reading == Reading.FILE ? Visible.IN_FILE : memory.visible());
  }

  private Context findContext() {
    return new Context(
        memory, checked().items(), FreeVariables.of(checked().items()), reading == Reading.FRESH);
  }

  private Lifted lift(boolean keeping) {
    return Lifter.lift(context.get().whole(keeping), context.get().naming());
  }

  /** Its own items. */
  Checked checked() {
    return checked.get();
  }

  /** The earlier declarations that it reaches, and then its own items. */
  List<TypedItem> items() {
    return Stream.concat(context.get().declarations().stream(), checked().items().stream())
        .toList();
  }

  List<Captures> captures() {
    return context.get().functions();
  }

  Lifted lifted(CompileOptions options) {
    return (options.keepsVariables() ? forKeeping : forViews).get();
  }

  @Override
  protected void addStages(Map<String, Function<CompileOptions, Shape>> stages) {
    stages.put("types", this::typed);
    stages.put("symbols", this::symbols);
    stages.put(
        "alpha",
        options -> AlphaView.of(items(), checked().exports(), lifted(options).names(), source()));
    stages.put(
        "free",
        options ->
            FreeView.of(items(), checked().exports(), captures(), lifted(options), source()));
    stages.put("lifted", options -> LiftedView.of(lifted(options), source()));
    stages.put(
        "layout", options -> LayoutView.of(items(), level, lifted(options).names(), source()));
  }

  private Shape symbols(CompileOptions options) {
    Shape names = Slang4Symbols.of(items(), lifted(options), source());
    return needsLinking()
        ? Group.of(
            names,
            new Group(
                "For the linker", Group.Layout.STACKED, ModuleView.tables(module(options)).parts()))
        : names;
  }

  private Shape typed(CompileOptions options) {
    return Derivations.areAskedFor(options)
        ? Derivations.of(Slang4Derivation.of(checked().items()), tokens(), options)
        : Slang4Outline.typed(tree(), checked().types());
  }

  @Override
  public List<FunctionText> functions() {
    Items parsed = tree();
    try {
      Naming names = lifted(CompileOptions.PLAIN).names();
      return captures().stream().map(each -> FunctionTexts.of(each.routine(), names)).toList();
    } catch (Rejected faulty) {
      return FunctionTexts.of(parsed);
    }
  }

  @Override
  public List<Diagnostic> check() {
    return LikelySlips.warnings(tree(), checked().items());
  }

  @Override
  protected Assembly generate(Machine machine, CompileOptions options) {
    refuseImports();
    return Vsm2Generator.generate(lifted(options), false);
  }

  @Override
  public Rewriting peephole(Machine machine, CompileOptions options) {
    return TailCallChanges.before(optimised(machine, options), generate(machine, options));
  }

  @Override
  protected Assembly generateOptimised(Machine machine, CompileOptions options) {
    return optimised(machine, options).after();
  }

  private Rewriting optimised(Machine machine, CompileOptions options) {
    refuseImports();
    return rewritten(machine, Vsm2Generator.generate(lifted(options), true), options);
  }

  private Rewriting rewritten(Machine machine, Assembly code, CompileOptions options) {
    return RuleSet.builtIn(machine)
        .apply(code, Slang4Module.entries(checked(), lifted(options).names()));
  }

  @Override
  public boolean isLinkable() {
    return true;
  }

  @Override
  public boolean needsLinking() {
    return !checked().imports().isEmpty();
  }

  @Override
  public Relocatable module(CompileOptions options) {
    Assembly code = Vsm2Generator.withoutStartUp(lifted(options), options.optimise());
    return Slang4Module.of(
        source().name(),
        checked(),
        lifted(options).names(),
        options.optimise() ? rewritten(stackMachine(), code, options).after() : code);
  }

  @Override
  public Program named(String name) {
    return read(memory, source().named(name), reading);
  }

  @Override
  public IrProgram lower(CompileOptions options) {
    refuseImports();
    return Slang4Lowering.lower(lifted(options), options.optimise());
  }

  @Override
  public Optional<Executable> interpreter() {
    return Optional.of(
        run -> {
          refuseImports();
          return new Slang4Interpreter(context.get().whole(true), context.get().naming(), run)
              .execute();
        });
  }

  /** How many arguments a run reads with {@code ?} may depend on their values. */
  @Override
  public void checkArguments(List<Integer> arguments) {}

  @Override
  public Program fresh() {
    return reading == Reading.CELL ? read(memory, source(), Reading.FRESH) : this;
  }

  @Override
  public Optional<Memory> definitions() {
    boolean hasVariable = checked().items().stream().anyMatch(TypedItem.Define.class::isInstance);
    return hasVariable || needsLinking()
        ? Optional.empty()
        : Optional.of(context.get().remembering(Globals.NONE));
  }

  @Override
  public Ending finish(Store store) {
    return readBack(store).ending(checked().type(), reading == Reading.FILE);
  }

  @Override
  public Map<String, List<String>> variables(Store store) {
    return readBack(store).texts(context.get().variables(false));
  }

  @Override
  public Optional<Memory> remember(Store store, SilentRun silentRun) {
    return reading == Reading.FILE
        ? Optional.empty()
        : Optional.of(
            context.get().remembering(readBack(store).globals(context.get().variables(true))));
  }

  @Override
  public Optional<Diagnostic> lostInCodeFile() {
    Type type = checked().type().unfolded();
    return type.equals(Type.Basic.UNIT) || type.equals(Type.Basic.NEVER)
        ? Optional.empty()
        : Optional.of(
            Diagnostic.warning(
                checked().items().getLast().span(),
                "the file will not show the program's value, because no code prints it",
                type.isPointer()
                    ? "print the parts that you want to see"
                    : "put 'print' in front of it"));
  }

  @Override
  public Optional<String> allowedFault(Diagnostic fault) {
    return switch (fault.cause()) {
      case STACK_OVERFLOW ->
          Optional.of(
              "each engine has its own limit on the stack, and the machines reuse a frame for a tail call only with -O.");
      case OUT_OF_HEAP ->
          Optional.of(
              "engines differ in how much heap they have, and in how long they keep a dead value.");
      default -> Optional.empty();
    };
  }

  private ReadBack readBack(Store store) {
    return new ReadBack(level, context.get().naming(), store);
  }

  private void refuseImports() {
    if (needsLinking()) {
      Symbol imported = checked().imports().getFirst();
      throw Rejected.at(
          imported.span(),
          "undefined symbol " + imported.name(),
          "a module that imports cannot run alone; "
              + (reading == Reading.FILE
                  ? "compile it to a .vsm2r file, and join that to the others with stagebook link"
                  : "%link joins it to the others, by the %name of each cell"));
    }
  }
}
