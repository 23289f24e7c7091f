package stagebook.compiler.program;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import stagebook.compiler.shape.Shape;
import stagebook.compiler.shape.Tree;
import stagebook.compiler.syntax.Parser;
import stagebook.compiler.syntax.Tokens;
import stagebook.vm.base.Diagnostic;
import stagebook.vm.base.Lazy;
import stagebook.vm.base.Source;

/**
 * The front end that all languages share: text to tokens to trees.
 *
 * @param <T> the abstract tree of a whole program
 */
public abstract class SourceProgram<T> implements Program {
  private final Source source;
  private final Lazy<Tokens> tokens = new Lazy<>(this::scan);
  private final Lazy<Parser.Parsed<T>> parsed = new Lazy<>(() -> parser(tokens.get()).parse());

  protected SourceProgram(Source source) {
    this.source = source;
  }

  protected abstract Tokens scan();

  protected abstract Parser<T> parser(Tokens scanned);

  /** The abstract tree, as views draw it. */
  protected abstract Tree.Node outline();

  @Override
  public final Source source() {
    return source;
  }

  public final T tree() {
    return parsed.get().tree();
  }

  protected final List<Diagnostic> syntaxWarnings() {
    return parsed.get().warnings();
  }

  /** A new map, to which a language adds its later stages. */
  @Override
  public Map<String, Function<CompileOptions, Shape>> stages() {
    Map<String, Function<CompileOptions, Shape>> stages = new LinkedHashMap<>();
    stages.put("tokens", options -> tokens.get().table());
    stages.put("cst", options -> parser(tokens.get()).parseTree());
    stages.put("ast", options -> new Tree("Abstract syntax tree", outline()));
    return stages;
  }
}
