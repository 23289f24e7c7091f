package stagebook.compiler.program;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import stagebook.compiler.program.Judgement.Context;
import stagebook.compiler.program.Judgement.Typing;
import stagebook.compiler.shape.Note;
import stagebook.compiler.shape.Proof;
import stagebook.compiler.shape.Shape;
import stagebook.compiler.syntax.Tokens;
import stagebook.vm.base.Job;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Span;
import stagebook.vm.base.Words;

/** Writes typing derivations as proof trees, for {@code %types --derive}. */
public final class Derivations {
  /** The option that asks for derivations, among {@link CompileOptions#extras}. */
  public static final String DERIVE = "derive";

  /** The option that chooses those of one line. */
  public static final String LINE = "line";

  private static final String TITLE = "Typing derivation";
  private static final int LONGEST_TYPE = 40;
  private static final int LONGEST_CONDITION = 76;
  private static final int MOST_BINDINGS = 12;

  /** The name of a context, and the line of the legend that explains it. */
  private record Named(String name, String legend) {}

  private final Phrases phrases;
  private final Map<Context, Named> contexts = new HashMap<>();

  private Derivations(Tokens tokens) {
    this.phrases = new Phrases(tokens);
    contexts.put(Context.EMPTY, new Named("∅", ""));
  }

  public static boolean areAskedFor(CompileOptions options) {
    return options.extras().containsKey(DERIVE);
  }

  /** The derivations of a text's parts, or of as much of them as the options choose. */
  public static Shape of(List<Typing> parts, Tokens tokens, CompileOptions options) {
    String line = options.extras().get(LINE);
    List<Typing> chosen = line == null ? parts : startingOn(Integer.parseInt(line), parts);
    if (chosen.isEmpty()) {
      return Note.info("There is nothing to derive: this program has no expression.");
    }
    Derivations writer = new Derivations(tokens);
    return new Proof(TITLE, chosen.stream().map(writer::claim).toList());
  }

  /** The largest expressions that start on a line, without the lines that merely follow them. */
  private static List<Typing> startingOn(int line, List<Typing> parts) {
    List<Typing> found = new ArrayList<>();
    parts.forEach(part -> search(part, line, found));
    if (found.isEmpty()) {
      throw Rejected.usage(
          "no expression starts on line " + line,
          "lines count from the top of the file or cell, magics too; without --line, each"
              + " derivation has its line in its title");
    }
    return found;
  }

  private static void search(Judgement judgement, int line, List<Typing> found) {
    Job.checkpoint();
    if (judgement instanceof Typing typing) {
      boolean leavesLine =
          typing.leadsOn()
              && typing.premises().getLast() instanceof Typing next
              && next.span().line() > line;
      if (typing.span().line() == line && !leavesLine) {
        found.add(typing);
      } else {
        typing.premises().forEach(premise -> search(premise, line, found));
      }
    }
  }

  private Proof.Claim claim(Typing root) {
    return new Proof.Claim("Line " + root.span().line(), step(root, root.span()));
  }

  private Proof.Step step(Judgement judgement, Span around) {
    Job.checkpoint();
    return switch (judgement) {
      case Typing typing -> {
        Named context = named(typing.context());
        String conclusion =
            context.name() + " ⊢ " + phrases.of(typing) + " : " + brief(typing.type());
        List<Proof.Step> premises = new ArrayList<>();
        for (Judgement premise : typing.premises()) {
          premises.add(step(premise, typing.span()));
        }
        yield new Proof.Step(typing.rule(), conclusion, context.legend(), typing.span(), premises);
      }
      case Judgement.Lookup(String name, String type, Context context) ->
          condition(name + " : " + brief(type) + " ∈ " + named(context).name(), around);
      case Judgement.Condition(String text) -> condition(text, around);
    };
  }

  private static Proof.Step condition(String text, Span around) {
    return new Proof.Step("", Words.shorten(text, LONGEST_CONDITION), "", around, List.of());
  }

  private static String brief(String type) {
    return Words.shorten(type, LONGEST_TYPE);
  }

  /** A new context gets the next number, and is told as the nearest named one and what it adds. */
  private Named named(Context context) {
    Named known = contexts.get(context);
    if (known != null) {
      return known;
    }
    List<String> newestFirst = new ArrayList<>();
    Context base = context;
    while (!contexts.containsKey(base) && newestFirst.size() <= MOST_BINDINGS) {
      base.bindings.reversed().stream().limit(MOST_BINDINGS + 1).forEach(newestFirst::add);
      base = Objects.requireNonNull(base.outer);
    }
    if (newestFirst.size() > MOST_BINDINGS) {
      newestFirst.subList(MOST_BINDINGS, newestFirst.size()).clear();
      newestFirst.add("…");
    } else if (!base.equals(Context.EMPTY)) {
      newestFirst.add(named(base).name());
    }
    String name = "Γ" + contexts.size();
    Named named = new Named(name, name + " = " + String.join(", ", newestFirst.reversed()));
    contexts.put(context, named);
    return named;
  }
}
