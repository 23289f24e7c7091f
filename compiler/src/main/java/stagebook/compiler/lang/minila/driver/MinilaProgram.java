package stagebook.compiler.lang.minila.driver;

import java.math.BigInteger;
import java.util.ArrayList;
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
import stagebook.compiler.middle.ir.IrProgram;
import stagebook.compiler.parts.schemes.Translator;
import stagebook.compiler.program.CompileOptions;
import stagebook.compiler.program.Ending;
import stagebook.compiler.program.Language;
import stagebook.compiler.program.Memory;
import stagebook.compiler.program.MiddleEnd;
import stagebook.compiler.program.Program;
import stagebook.compiler.program.SourceProgram;
import stagebook.compiler.shape.Column;
import stagebook.compiler.shape.Mark;
import stagebook.compiler.shape.Row;
import stagebook.compiler.shape.Shape;
import stagebook.compiler.shape.Table;
import stagebook.compiler.shape.Tree;
import stagebook.compiler.syntax.Parser;
import stagebook.compiler.syntax.Tokens;
import stagebook.vm.base.Diagnostic;
import stagebook.vm.base.Lazy;
import stagebook.vm.base.Numerals;
import stagebook.vm.base.Source;
import stagebook.vm.base.Span;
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
    stages.put("symbols", options -> symbols());
    stages.put("ir", options -> MiddleEnd.stage(this, options));
    return stages;
  }

  @Override
  public List<Diagnostic> check() {
    return syntaxWarnings();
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
    Environment environment = Environment.read(store, variables.get().assigned());
    Memory after = memory.with(environment);
    return tree().result().isPresent()
        ? Ending.of(after, store.result().map(found -> found.number().toString()).orElse(""))
        : environment.ending(Optional.of(after));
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

  private Table symbols() {
    Map<String, BigInteger> carried = checked().carried();
    List<Row> rows = new ArrayList<>();
    for (Map.Entry<String, Span> mention : variables.get().firstMentions().entrySet()) {
      String name = mention.getKey();
      Span span = mention.getValue();
      BigInteger start = carried.get(name);
      Row row =
          Row.of(
              span,
              name,
              "global",
              start == null ? "no value" : Numerals.brief(start),
              !variables.get().mayBeReadFirst(name)
                  ? "assigned before it is read"
                  : variables.get().assigned().contains(name)
                      ? "may be read before it is assigned"
                      : "read, but never assigned",
              Integer.toString(span.line()));
      rows.add(start == null ? row : row.marked(Mark.CARRIED));
    }
    List<Column> columns =
        List.of(
            Column.code("name"),
            Column.text("scope"),
            Column.number("starts with"),
            Column.text("use"),
            Column.number("first line"));
    return new Table("Symbols", columns, rows);
  }
}
