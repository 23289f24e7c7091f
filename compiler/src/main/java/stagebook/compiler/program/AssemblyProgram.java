package stagebook.compiler.program;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import stagebook.compiler.back.peephole.RuleSet;
import stagebook.compiler.shape.Column;
import stagebook.compiler.shape.Row;
import stagebook.compiler.shape.Shape;
import stagebook.compiler.shape.Table;
import stagebook.vm.base.Diagnostic;
import stagebook.vm.base.Lazy;
import stagebook.vm.base.Source;
import stagebook.vm.code.Assembler;
import stagebook.vm.code.Assembly;
import stagebook.vm.code.AssemblyAdvice;
import stagebook.vm.code.Code;
import stagebook.vm.code.Instruction;
import stagebook.vm.run.Executable;
import stagebook.vm.run.Machine;
import stagebook.vm.run.Snapshot;
import stagebook.vm.run.Store;

/** Hand-written assembly, or the code of an object file. */
public sealed class AssemblyProgram implements Program permits ModuleProgram, LinkedProgram {
  private final Language language;
  private final Machine machine;
  private final Source source;
  private final Lazy<Assembly> assembly;

  AssemblyProgram(Language language, Machine machine, Source source, Supplier<Assembly> reader) {
    this.language = language;
    this.machine = machine;
    this.source = source;
    this.assembly = new Lazy<>(reader);
  }

  /** The program in an assembly text. {@code language} is that of the machine's course. */
  public static Program read(Language language, Machine machine, Source source) {
    return new AssemblyProgram(language, machine, source, () -> machine.read(source));
  }

  /** The program of code that an {@link ObjectFormat} loaded. */
  public static Program of(Language language, Machine machine, Assembly loaded) {
    Source listing = loaded.instructions().getFirst().span().source();
    return new AssemblyProgram(language, machine, listing, () -> loaded);
  }

  @Override
  public Language language() {
    return language;
  }

  @Override
  public Source source() {
    return source;
  }

  @Override
  public String title() {
    return machine.name() + " assembly";
  }

  @Override
  public boolean hasAssemblyAsSource() {
    return true;
  }

  @Override
  public Map<String, Function<CompileOptions, Shape>> stages() {
    return Map.of("symbols", options -> symbols(Assembler.assemble(assembly.get())));
  }

  @Override
  public List<FunctionText> functions() {
    return needsLinking() ? List.of() : FunctionText.of(Assembler.assemble(assembly.get()));
  }

  @Override
  public List<Diagnostic> check() {
    Assembler.assemble(assembly.get());
    return List.of();
  }

  @Override
  public List<Diagnostic> warningsBeforeRun() {
    return AssemblyAdvice.misspeltRegisters(assembly.get());
  }

  @Override
  public List<Machine> machines() {
    return List.of(machine);
  }

  @Override
  public Machine stackMachine() {
    return machine;
  }

  @Override
  public Assembly compile(Machine target, CompileOptions options) {
    return options.optimise() && RuleSet.exists(machine)
        ? peephole(machine, options).after()
        : assembly.get();
  }

  @Override
  public Optional<Executable> interpreter() {
    return Optional.empty();
  }

  /** Assembly does not say how many arguments it takes, so the machine gets whatever is given. */
  @Override
  public void checkArguments(List<Integer> arguments) {}

  @Override
  public Program fresh() {
    return this;
  }

  @Override
  public Ending finish(Store store) {
    return language.finishAssembly(assembly.get(), store);
  }

  /** Hand-written code names no variables, so its globals and its stack stand for them. */
  @Override
  public Map<String, List<String>> variables(Store store) {
    Map<String, List<String>> left = new LinkedHashMap<>();
    for (Snapshot.Area area : store.snapshot().areas()) {
      boolean stack = area.kind() == Snapshot.Kind.STACK;
      for (Snapshot.Word word : area.words()) {
        // A global that the code does not mention is not shown, and is 0.
        boolean global =
            area.kind() == Snapshot.Kind.VARIABLES && word.value().number().signum() != 0;
        if (stack || global) {
          left.put(
              stack ? "word " + word.place() + " of the stack" : word.place(),
              List.of(word.value().text()));
        }
      }
    }
    return left;
  }

  private static Table symbols(Code code) {
    List<Row> rows = new ArrayList<>();
    for (int index = 0; index < code.size(); index++) {
      Instruction written = code.assembly().instructions().get(index);
      for (String label : written.labels()) {
        rows.add(Row.of(written.span(), label, "label", code.spellAddress(index)));
      }
    }
    code.registers().forEach((name, number) -> rows.add(Row.of(name, "register", "r" + number)));
    return new Table(
        "Symbols",
        List.of(Column.code("name"), Column.text("kind"), Column.code("assembled as")),
        rows);
  }
}
