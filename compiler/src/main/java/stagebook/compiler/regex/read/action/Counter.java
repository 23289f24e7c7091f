package stagebook.compiler.regex.read.action;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import stagebook.compiler.regex.DepthTest;
import stagebook.compiler.regex.Effect;

/** Reads what one action does with the variable that counts nested comments. */
final class Counter {
  private static final int MAX_EFFECTS = 12;
  private static final Set<String> STEPS = Set.of("++", "--");
  private static final Pattern ASSIGNS = Pattern.compile("[-+*/%&|^]?=");

  // In these, @ stands for the variable.
  private static final Pattern UP = Pattern.compile("@\\+\\+|\\+\\+@|@\\+=1|@=@\\+1");
  private static final Pattern DOWN = Pattern.compile("@--|--@|@-=1|@=@-1");
  private static final Pattern SET = Pattern.compile("@=([0-9])");
  private static final Pattern TEST =
      Pattern.compile("(!)?(--)?@(--)?(?:(==|!=|<=?|>=?)(-?[0-9]))?");

  /** A condition, which may count down before it compares. */
  record Test(boolean countsDown, DepthTest comparison) {
    /** A way notes what it has assumed as a choice with nothing in it. */
    UnaryOperator<Way> assuming(boolean holds) {
      Effect assumed =
          new Effect.When(holds ? comparison : comparison.negated(), List.of(), List.of());
      return way -> (countsDown ? way.then(new Effect.Count(-1)) : way).then(assumed);
    }
  }

  private final String name;
  private int changesRead;
  private boolean followed;

  Counter(String name) {
    this.name = name;
  }

  /** No variable has this name. */
  static Counter none() {
    return new Counter(" ");
  }

  /** The places where some code may change a variable. */
  static IntStream changes(Code code, String name) {
    return IntStream.range(0, code.size())
        .filter(at -> code.text(at).equals(name))
        .filter(
            at ->
                STEPS.contains(code.text(at - 1))
                    || STEPS.contains(code.text(at + 1))
                    || code.text(at - 1).equals("&")
                    || ASSIGNS.matcher(code.text(at + 1)).matches());
  }

  Optional<Effect> change(Code statement) {
    String shape = shape(statement);
    Matcher set = SET.matcher(shape);
    boolean up = UP.matcher(shape).matches();
    if (!up && !DOWN.matcher(shape).matches() && !set.matches()) {
      return Optional.empty();
    }
    changesRead++;
    return Optional.of(
        set.matches()
            ? new Effect.SetDepth(Integer.parseInt(set.group(1)))
            : new Effect.Count(up ? 1 : -1));
  }

  Optional<Test> test(Code condition) {
    Matcher test = TEST.matcher(shape(condition).replaceFirst("^([0-9])([=!]=)(.*)", "$3$2$1"));
    if (!test.matches()) {
      return Optional.empty();
    }
    // depth-- == 1 asks what --depth == 0 does.
    int late = test.group(3) == null ? 0 : 1;
    DepthTest comparison =
        new DepthTest(
            Objects.requireNonNullElse(test.group(4), "!="),
            Integer.parseInt(Objects.requireNonNullElse(test.group(5), "0")) - late);
    boolean countsDown = late == 1 || test.group(2) != null;
    changesRead += countsDown ? 1 : 0;
    return Optional.of(
        new Test(countsDown, test.group(1) == null ? comparison : comparison.negated()));
  }

  private String shape(Code code) {
    return code.tokens().stream()
        .filter(token -> !token.is("(") && !token.is(")"))
        .map(token -> token.is(name) ? "@" : token.text())
        .collect(Collectors.joining());
  }

  /** The effects of all ways through an action as one list, if only the counter parts them. */
  Optional<List<Effect>> joined(Code action, List<Way> ways) {
    boolean plain =
        changesRead == changes(action, name).count()
            && ways.size() < Branches.MAX_WAYS
            && ways.stream().map(Way::token).distinct().count() == 1
            && ways.stream().allMatch(way -> way.effects().size() <= MAX_EFFECTS);
    Optional<List<Effect>> joined =
        plain && action.has(name)
            ? joined(ways.stream().map(Way::effects).toList())
            : Optional.empty();
    followed = joined.isPresent();
    return joined;
  }

  /** Whether the action's ways could be joined. */
  boolean wasFollowed() {
    return followed;
  }

  private static Optional<List<Effect>> joined(List<List<Effect>> ways) {
    if (ways.stream().anyMatch(List::isEmpty)) {
      return Optional.of(List.<Effect>of()).filter(none -> ways.stream().allMatch(List::isEmpty));
    }
    Effect first = ways.getFirst().getFirst();
    List<List<Effect>> alike = after(first, ways);
    if (alike.size() == ways.size()) {
      // A test whose other way ends the program is only a check.
      Stream<Effect> kept = first instanceof Effect.When ? Stream.of() : Stream.of(first);
      return joined(alike).map(rest -> Stream.concat(kept, rest.stream()).toList());
    }
    if (!(first instanceof Effect.When assumed)) {
      return Optional.empty();
    }
    List<List<Effect>> others =
        after(new Effect.When(assumed.test().negated(), List.of(), List.of()), ways);
    return alike.size() + others.size() < ways.size()
        ? Optional.empty()
        : joined(alike)
            .flatMap(yes -> joined(others).flatMap(no -> choice(assumed.test(), yes, no)));
  }

  private static List<List<Effect>> after(Effect first, List<List<Effect>> ways) {
    return ways.stream()
        .filter(way -> way.getFirst().equals(first))
        .map(way -> way.subList(1, way.size()))
        .toList();
  }

  private static Optional<List<Effect>> choice(DepthTest test, List<Effect> yes, List<Effect> no) {
    if (yes.equals(no)) {
      return Optional.of(yes);
    }
    return Stream.concat(yes.stream(), no.stream()).allMatch(Effect::changesMode)
        ? Optional.of(List.of(new Effect.When(test, yes, no)))
        : Optional.empty();
  }
}
