package stagebook.compiler.parts.schemes;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import stagebook.compiler.program.CompileOptions;
import stagebook.compiler.program.Program;
import stagebook.compiler.program.SourceProgram;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Source;
import stagebook.vm.base.Span;
import stagebook.vm.base.Words;
import stagebook.vm.code.Assembly;
import stagebook.vm.run.Machine;

/**
 * A student's code generator: a translation scheme for each of some kinds of node.
 *
 * @param only whether the built-in generator is barred from translating the other kinds
 */
public record SchemeSet(Schematic language, List<Scheme> schemes, boolean only) {

  /** The schemes in a text, of which there must be at least one. */
  public static SchemeSet read(Schematic language, Source source, boolean only) {
    List<Scheme> schemes =
        new SchemeReader(language.stackMachine(), language.nodeKinds(), source).parse();
    if (schemes.isEmpty()) {
      List<String> heads = language.nodeKinds().stream().map(NodeKind::sampleHead).toList();
      throw Rejected.at(
          Span.NONE,
          "there are no schemes here",
          "write NODE => CODE for any of " + Words.list(heads, "and"));
    }
    return new SchemeSet(language, schemes, only);
  }

  public Machine machine() {
    return language.stackMachine();
  }

  /** The names of all kinds of node, whether or not they have schemes. */
  public List<String> kinds() {
    return language.nodeKinds().stream().map(NodeKind::name).toList();
  }

  /** Whether there are schemes for all of a kind, {@code Op}, or for one variant, {@code Op +}. */
  public boolean covers(String wanted) {
    for (NodeKind kind : language.nodeKinds()) {
      if (kind.name().equals(wanted)) {
        return missing(kind).isEmpty();
      }
      for (String variant : kind.variants()) {
        if (wanted.equals(kind.name() + " " + variant)) {
          return find(kind.name(), variant).isPresent();
        }
      }
    }
    return false;
  }

  /** The kinds that have no scheme, and the missing variants of those that have some. */
  public List<String> missing() {
    return language.nodeKinds().stream().flatMap(kind -> missing(kind).stream()).toList();
  }

  private List<String> missing(NodeKind kind) {
    if (schemes.stream().noneMatch(scheme -> scheme.kind().equals(kind))) {
      return List.of(kind.name());
    }
    return kind.variants().stream()
        .filter(variant -> find(kind.name(), variant).isEmpty())
        .map(variant -> kind.name() + " " + variant)
        .toList();
  }

  /** The scheme for a variant, or else the one for its whole kind. */
  Optional<Scheme> find(String kind, String variant) {
    return schemes.stream()
        .filter(
            scheme ->
                scheme.kind().name().equals(kind)
                    && (scheme.variant().isEmpty() || scheme.variant().equals(variant)))
        .max(Comparator.comparingInt(scheme -> scheme.variant().length()));
  }

  /** Whether a program is source code of the language that these schemes translate. */
  public boolean translates(Program program) {
    return program instanceof SourceProgram<?> && program.language().name().equals(language.name());
  }

  public Assembly compile(Program program) {
    return compile(program, CompileOptions.PLAIN);
  }

  public Assembly compile(Program program, CompileOptions options) {
    if (!translates(program)) {
      throw Rejected.usage(
          "these schemes translate " + language.title() + ", not " + program.title(), "");
    }
    program.check();
    Expander expander = new Expander(this);
    return expander.withNumbers(language.generate(program, options, expander));
  }
}
