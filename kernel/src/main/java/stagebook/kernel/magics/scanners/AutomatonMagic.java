package stagebook.kernel.magics.scanners;

import java.util.List;
import java.util.function.BiFunction;
import stagebook.compiler.regex.read.TokenRulesReader;
import stagebook.compiler.regex.show.AutomatonViews;
import stagebook.compiler.shape.Shape;
import stagebook.kernel.magic.Call;
import stagebook.kernel.magic.Magic;
import stagebook.kernel.magic.Manual;
import stagebook.kernel.magic.Option;
import stagebook.kernel.magic.Options;
import stagebook.kernel.magic.ParsedArguments;
import stagebook.kernel.magic.SyntaxSlots;
import stagebook.kernel.workspace.Workspace;

/** {@code %nfa} and {@code %dfa}. */
public record AutomatonMagic(Manual manual, BiFunction<AutomatonViews, ParsedArguments, Shape> view)
    implements Magic {
  private static final Option MINIMAL =
      Option.flag("minimal", "merge equivalent states, round by round");
  static final Option MODE =
      Option.valued(
          "mode",
          "NAME",
          "an entry point of ocamllex or a start condition of lex, if not the first");

  public static Magic nfa() {
    return new AutomatonMagic(
        manual(
            "nfa",
            "Thompson's automaton for the current regular expression or token rules",
            "Dashed edges are moves on ε, which read nothing.",
            List.of(MODE, Options.FORMAT)),
        (views, given) -> views.nfa());
  }

  public static Magic dfa() {
    return new AutomatonMagic(
        manual(
            "dfa",
            "the subset construction, as a table and a graph",
            "Each state is a set of the states that %nfa shows. The state from which nothing is accepted is left out: there the automaton is stuck.",
            List.of(MINIMAL, MODE, Options.FORMAT)),
        (views, given) -> given.has(MINIMAL) ? views.minimalDfa() : views.dfa());
  }

  private static Manual manual(String name, String summary, String details, List<Option> options) {
    return new Manual(
        name,
        Manual.Topic.SCANNERS,
        Manual.Takes.TEXT,
        "[EXPRESSION]",
        summary,
        details + " An expression after the magic becomes the current one.",
        options,
        "%" + name + "\n%%regex\n(a|b)*abb");
  }

  @Override
  public boolean usesCode() {
    return true;
  }

  @Override
  public void prepare(Call call) {
    RegexMagic.textOf(call)
        .ifPresent(text -> CurrentRules.adopt(call, () -> TokenRulesReader.read(text)));
  }

  @Override
  public void apply(Call call) {
    Workspace workspace = call.workspace();
    AutomatonViews views =
        new AutomatonViews(
            workspace.get(SyntaxSlots.TOKEN_RULES),
            call.given().value(MODE),
            workspace.stateLimit());
    call.show(view.apply(views, call.given()));
  }
}
