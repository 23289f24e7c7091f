package stagebook.compiler.program;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import stagebook.compiler.back.Target;
import stagebook.compiler.middle.ir.IrProgram;
import stagebook.compiler.middle.show.IrListing;
import stagebook.compiler.shape.Lines;
import stagebook.compiler.shape.Shape;
import stagebook.compiler.shape.Tree;
import stagebook.compiler.syntax.Lexer;
import stagebook.compiler.syntax.Parser;
import stagebook.compiler.syntax.Tokens;
import stagebook.vm.base.Diagnostic;
import stagebook.vm.base.Lazy;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Source;
import stagebook.vm.code.Assembly;
import stagebook.vm.run.Machine;

/**
 * What the programs of all languages share: the way from text to tokens to trees, and the choice
 * between a language's own compiler and the middle end.
 *
 * @param <T> the abstract tree of a whole program
 */
public abstract class SourceProgram<T> implements Program {
  /** A language's lexer and parser, and how views draw its abstract tree. */
  public record FrontEnd<T>(
      Function<Source, Lexer> lexer,
      Function<Tokens, Parser<T>> parser,
      Function<T, Tree.Node> outline) {}

  private final Language language;
  private final Source source;
  private final FrontEnd<T> frontEnd;
  private final Lazy<Tokens> tokens;
  private final Lazy<T> parsed;

  protected SourceProgram(Language language, Source source, FrontEnd<T> frontEnd) {
    this.language = language;
    this.source = source;
    this.frontEnd = frontEnd;
    this.tokens = new Lazy<>(() -> frontEnd.lexer().apply(source).scan());
    this.parsed = new Lazy<>(() -> advised(() -> frontEnd.parser().apply(tokens.get()).parse()));
  }

  /** Adds the stages that lie between the abstract tree and the IR, in order. */
  protected abstract void addStages(Map<String, Function<CompileOptions, Shape>> stages);

  /** Its code for a machine of its own course, as the slides have it. */
  protected abstract Assembly generate(Machine machine, CompileOptions options);

  /** What {@code -O} makes of that code. */
  protected Assembly generateOptimised(Machine machine, CompileOptions options) {
    return peephole(machine, options).after();
  }

  /** A fault of the front end, with any advice that only a look at the whole text can give. */
  protected Diagnostic withAdvice(Diagnostic fault) {
    return fault;
  }

  protected final <R> R advised(Supplier<R> stage) {
    try {
      return stage.get();
    } catch (Rejected rejected) {
      Diagnostic fault = rejected.diagnostic();
      throw fault.kind() == Diagnostic.Kind.COMPILE ? new Rejected(withAdvice(fault)) : rejected;
    }
  }

  /** The program in the IR. That is all that it needs to reach the middle end and its targets. */
  public abstract IrProgram lower(CompileOptions options);

  @Override
  public final List<Machine> machines() {
    return MiddleEnd.withTargets(language().machines());
  }

  /** A target that is also the course's own machine gets the slides' code unless more is asked. */
  @Override
  public final Assembly compile(Machine machine, CompileOptions options) {
    Optional<Target> target = MiddleEnd.targetOf(machine);
    if (target.isPresent()
        && (MiddleEnd.isAskedFor(options) || !language().machines().contains(machine))) {
      return MiddleEnd.compile(this, target.get(), options);
    }
    return options.optimise() ? generateOptimised(machine, options) : generate(machine, options);
  }

  @Override
  public final Source source() {
    return source;
  }

  protected final Tokens tokens() {
    return tokens.get();
  }

  public final T tree() {
    return parsed.get();
  }

  @Override
  public final Language language() {
    return language;
  }

  @Override
  public final Map<String, Function<CompileOptions, Shape>> stages() {
    Map<String, Function<CompileOptions, Shape>> stages = new LinkedHashMap<>();
    stages.put("tokens", options -> advised(() -> tokens.get().table()));
    stages.put("cst", options -> advised(() -> frontEnd.parser().apply(tokens.get()).parseTree()));
    stages.put(
        "ast", options -> new Tree("Abstract syntax tree", frontEnd.outline().apply(tree())));
    addStages(stages);
    stages.put(
        "ir",
        options ->
            new Lines(
                "Three-address code", IrListing.lines(MiddleEnd.ir(this, options).procedures())));
    return stages;
  }

  /** Variables that are one number each, as {@link #variables} gives them. */
  protected static Map<String, List<String>> texts(Map<String, ? extends Number> values) {
    Map<String, List<String>> texts = new LinkedHashMap<>();
    values.forEach((name, value) -> texts.put(name, List.of(value.toString())));
    return texts;
  }
}
