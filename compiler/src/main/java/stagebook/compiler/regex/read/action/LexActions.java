package stagebook.compiler.regex.read.action;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import stagebook.compiler.regex.Doubt;
import stagebook.compiler.regex.Effect;
import stagebook.compiler.regex.TokenAction;
import stagebook.compiler.regex.read.action.Way.Progress;
import stagebook.vm.base.Span;
import stagebook.vm.base.Words;

/**
 * Reads the actions of one file. It expands their macros, and follows every way through each. Where
 * the ways differ it takes the usual one, and records a doubt.
 */
public final class LexActions {
  private static final Pattern SKIP = Pattern.compile("(?i)skip|ignore|");
  private static final Pattern BARE_NAME =
      Pattern.compile("(?!(if|while|for|switch)\\b)[A-Za-z_][\\w-]*+(\\([^()]*+\\))?");
  private static final Pattern STEERING =
      Pattern.compile(
          "\\b(BEGIN\\b[\\s(]*+\\w++|REJECT\\b|return[\\s(]*+(0|YY_NULL)\\b"
              + "|yy(less|more|terminate|_push_state|_pop_state)\\s*+\\([^()]*+)[\\s);]*+");

  /**
   * An action as it is written.
   *
   * @param text without comments and outer braces
   */
  public record Written(Span span, String text) {}

  private final Declarations declared;
  private final List<String> modes;

  /**
   * A reader that knows a file's macros and functions.
   *
   * @param code all of the file's C but its actions
   * @param modes its start conditions, INITIAL first
   */
  public LexActions(List<Span> code, List<String> modes) {
    this.declared = new Declarations(code);
    this.modes = modes;
  }

  /** The actions in a list of rules. There a bare name is always a token's, even REJECT. */
  public static List<LexAction> ofList(String mode, List<Written> actions) {
    List<LexAction> asCode = new LexActions(List.of(), List.of(mode)).read(actions);
    return IntStream.range(0, actions.size())
        .mapToObj(
            at ->
                bareName(actions.get(at).text())
                    .map(name -> new LexAction(name, List.of(), List.of()))
                    .orElse(asCode.get(at)))
        .toList();
  }

  /** {@code NUM} or {@code NUM(n)} is no statement of C, but a slide's way to name the token. */
  private static Optional<String> bareName(String text) {
    return Optional.of(text)
        .filter(BARE_NAME.asMatchPredicate())
        .map(name -> SKIP.matcher(name).matches() ? "" : name.replaceFirst("(?s)\\(.*", ""))
        .map(name -> Words.shorten(name, 40));
  }

  public List<LexAction> read(List<Written> actions) {
    actions.forEach(action -> declared.noteAssignments(Code.in(action.span())));
    List<Followed> plain = actions.stream().map(it -> follow(it, Counter.none())).toList();
    List<Followed> followed = new NestedComments(declared, this::follow).counted(plain);
    long returning = followed.stream().filter(it -> it.way().givesToken()).count();
    // Among many that return a token, an action that prints is only a trace.
    boolean mostPrint =
        returning > 0 && followed.stream().filter(Followed::onlyPrints).count() > returning;
    return followed.stream()
        .map(action -> mostPrint && action.onlyPrints() ? action.doubtingPrint() : action)
        .map(action -> settle(action, returning > 0))
        .toList();
  }

  /**
   * What steers the scanner from outside its rules.
   *
   * @param atEachCall the code among the rules, which lex runs whenever it is asked for a token
   */
  public List<Span> steeringOutside(List<Span> atEachCall, List<Written> actions) {
    Stream<CToken> atEachMatch =
        declared.macros().definitions().getOrDefault("YY_USER_ACTION", List.of()).stream()
            .map(macro -> declared.macros().expand(macro.body()).orElse(macro.body()))
            .flatMap(code -> steeringIn(code, true));
    // There a return with no condition is a rule that is indented by mistake, and has its warning.
    Stream<CToken> amongRules =
        atEachCall.stream()
            .map(Code::in)
            .filter(code -> !code.has("#define"))
            .flatMap(code -> steeringIn(code, code.has("if")));
    Stream<CToken> direct = Stream.concat(amongRules, atEachMatch);
    Set<String> used =
        actions.stream()
            .flatMap(action -> CToken.in(action.span()).stream())
            .map(CToken::text)
            .collect(Collectors.toSet());
    return Stream.concat(direct, declared.modesSetOutside(used))
        .map(CToken::span)
        .distinct()
        .toList();
  }

  private static Stream<CToken> steeringIn(Code code, boolean orReturning) {
    return IntStream.range(0, code.size())
        .filter(
            at ->
                LexCalls.isMade(code, at)
                    || (orReturning && code.text(at).matches("return|yyterminate")))
        .mapToObj(code::get);
  }

  private Followed follow(Written action, Counter counter) {
    Optional<Code> expanded = declared.macros().expand(Code.in(action.span()));
    if (expanded.isEmpty()) {
      Doubt tooLong =
          new Doubt(Doubt.Kind.CALL, action.span(), "its length", "is too long to be followed");
      return new Followed(action, new Code(List.of()), Way.START, List.of(tooLong), List.of());
    }
    Code code = expanded.get();
    Statements statements = new Statements(declared, modes, counter);
    List<Way> all = Branches.through(code, statements);
    // A check that ends the program says nothing about the tokens of a text that passes it.
    List<Way> alive = all.stream().filter(way -> way.progress() != Progress.DEAD).toList();
    Way way = alive.isEmpty() ? Way.START.with(Progress.DEAD) : usual(alive);
    List<Doubt> doubts = new ArrayList<>(statements.doubts());
    Optional<List<Effect>> joined = counter.joined(code, alive);
    if (joined.isEmpty()) {
      difference(alive, code).ifPresent(doubts::add);
    }
    return new Followed(
        action, code, joined.map(way::doing).orElse(way), doubts, statements.unknown());
  }

  /** The last way that returns a token, or else one that changes the mode; but none of an error. */
  private static Way usual(List<Way> ways) {
    return ways.reversed().stream()
        .min(
            Comparator.comparing(Way::alarmed)
                .thenComparing(way -> !way.givesToken())
                .thenComparing(way -> way.effects().stream().noneMatch(Effect::changesMode))
                .thenComparing(way -> !way.effects().stream().allMatch(Effect::changesMode)))
        .orElseThrow();
  }

  private static Optional<Doubt> difference(List<Way> ways, Code code) {
    List<String> tokens = ways.stream().map(Way::token).distinct().toList();
    List<String> calls =
        ways.stream()
            .flatMap(way -> way.effects().stream())
            .distinct()
            .filter(effect -> ways.stream().map(way -> times(effect, way)).distinct().count() > 1)
            .map(LexCalls::name)
            .distinct()
            .toList();
    List<String> open = new ArrayList<>(calls);
    if (tokens.size() > 1) {
      open.add("return");
    }
    if (open.isEmpty()) {
      return Optional.empty();
    }
    CToken place =
        code.tokens().stream()
            .filter(token -> token.is(open.getFirst()))
            .findFirst()
            .orElse(code.get(0));
    String claim =
        calls.isEmpty() && !tokens.contains("")
            ? "has returns of different tokens"
            : "reaches " + Words.list(open, "and") + " only under a condition";
    return Optional.of(
        new Doubt(Doubt.Kind.CONDITION, place.span(), String.join(", ", open), claim));
  }

  private static long times(Effect effect, Way way) {
    return way.effects().stream().filter(effect::equals).count();
  }

  /**
   * Names an action's token.
   *
   * @param anyReturns in a scanner that returns no token at all, the code itself names the rule
   */
  private LexAction settle(Followed action, boolean anyReturns) {
    Way way = action.way();
    if (way.returnsEnd()) {
      return settle(action.atEnd(), anyReturns);
    }
    if (way.effects().contains(new Effect.Reject())) {
      return new LexAction(
          "",
          way.effects().stream()
              .filter(effect -> effect.changesMode() || effect instanceof Effect.Reject)
              .toList(),
          action.doubts());
    }
    if (!way.token().isEmpty()) {
      return despiteUnknown(action, way.token());
    }
    String rest =
        STEERING.matcher(action.written().text()).replaceAll("").replaceAll("\\s++", " ").strip();
    if (SKIP.matcher(rest.replace(";", "").strip()).matches()) {
      return new LexAction("", way.effects(), action.doubts());
    }
    Optional<String> given =
        action.unknown().stream()
            .filter(use -> use.get(0).isInCapitals())
            .flatMap(use -> Statements.tokenIn(use).stream())
            .reduce((first, last) -> last);
    Optional<String> name =
        bareName(rest).filter(it -> !declared.macros().definitions().containsKey(it));
    if (given.isEmpty() && name.isPresent()) {
      // Among actions that are C, it may as well be a macro from a header.
      return anyReturns
          ? despiteUnknown(action, name.get())
          : new LexAction(name.get(), way.effects(), action.doubts());
    }
    if (way.progress() == Progress.DEAD || (way.alarmed() && rest.contains("yyerror"))) {
      return new LexAction(TokenAction.ERROR, way.effects(), action.doubts());
    }
    return despiteUnknown(action, given.orElse(anyReturns ? "" : Words.shorten(rest, 40)));
  }

  /** {@code GIVE(LOOP);} may hide anything, and {@code give(LOOP);} a missing return. */
  private static LexAction despiteUnknown(Followed action, String token) {
    Stream<Doubt> unknown =
        action.unknown().stream()
            .map(use -> use.get(0))
            .filter(name -> name.isInCapitals() || token.isEmpty())
            .map(
                name ->
                    new Doubt(
                        Doubt.Kind.MACRO,
                        name.span(),
                        name.text(),
                        "uses " + name.text() + ", which this file does not define"));
    return new LexAction(
        token, action.way().effects(), Stream.concat(action.doubts().stream(), unknown).toList());
  }
}
