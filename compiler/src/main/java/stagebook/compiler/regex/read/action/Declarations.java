package stagebook.compiler.regex.read.action;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import stagebook.compiler.regex.read.action.Macros.Definition;
import stagebook.vm.base.Span;

/** What the C around a scanner's rules defines: macros, functions and variables. */
final class Declarations {
  /** Through so many functions a call of exit is found. */
  private static final int MAX_CALLS = 3;

  private final Macros macros = new Macros();
  private final Map<String, Definition> functions = new TreeMap<>();
  private final Set<String> assigned = new HashSet<>();

  /** For each function or macro that steers the scanner, even through others, a call that does. */
  private final Map<String, CToken> steering;

  /** The same for the calls that set the mode. */
  private final Map<String, CToken> settingMode;

  /** For each function or macro, those that use it. */
  private final Map<String, List<String>> users = new HashMap<>();

  private final Set<String> neverReturning = new HashSet<>();
  private final Code outsideMacros;

  Declarations(List<Span> pieces) {
    List<CToken> plain = new ArrayList<>();
    for (Span piece : pieces) {
      Code code = Code.in(piece);
      for (int at = 0, end; at < code.size(); at = end) {
        end = code.text(at).startsWith("#") ? code.afterDirective(at) : at + 1;
        if (code.text(at).equals("#define")) {
          macros.define(code.part(at + 1, end - 1));
        } else if (end == at + 1) {
          plain.add(code.get(at));
        }
      }
    }
    outsideMacros = new Code(plain);
    findFunctions(outsideMacros);
    forEachBody(this::noteUses);
    // To call the scanner, as main does, is not to steer it.
    steering = reaching((body, at) -> !body.get(at).is("yylex"));
    settingMode = reaching(Declarations::setsMode);
    findThoseNeverReturning();
  }

  /** A body follows the last parameter list, even if old C declares their types in between. */
  private void findFunctions(Code code) {
    int heading = -1;
    for (int at = 0; at < code.size(); at++) {
      if (code.isCall(at)) {
        heading = at;
        at = code.after(at + 1) - 1;
      } else if (code.text(at).equals("{")
          && heading >= 0
          && List.of(")", ";", "const", "noexcept").contains(code.text(at - 1))) {
        List<String> parameters =
            code.inside(heading + 1).split(",").stream()
                .map(declared -> declared.text(declared.size() - 1))
                .toList();
        functions.put(code.text(heading), new Definition(Optional.of(parameters), code.inside(at)));
        noteAssignments(code.inside(at));
        heading = -1;
        at = code.after(at) - 1;
      }
    }
  }

  private void forEachBody(BiConsumer<String, Code> visit) {
    functions.forEach((name, function) -> visit.accept(name, function.body()));
    macros
        .definitions()
        .forEach((name, all) -> all.forEach(macro -> visit.accept(name, macro.body())));
  }

  private void noteUses(String user, Code body) {
    for (int at = 0; at < body.size(); at++) {
      if (!LexCalls.isMade(body, at)
          && (body.isCall(at) || macros.definitions().containsKey(body.text(at)))) {
        users.computeIfAbsent(body.text(at), name -> new ArrayList<>()).add(user);
      }
    }
  }

  /** For each function or macro that makes some of lex's calls, even through others, one such. */
  private Map<String, CToken> reaching(BiPredicate<Code, Integer> wanted) {
    Map<String, CToken> found = new TreeMap<>();
    forEachBody(
        (name, body) ->
            IntStream.range(0, body.size())
                .filter(at -> LexCalls.isMade(body, at) && wanted.test(body, at))
                .forEach(at -> found.putIfAbsent(name, body.get(at))));
    for (Deque<String> work = new ArrayDeque<>(found.keySet()); !work.isEmpty(); ) {
      String used = work.remove();
      for (String user : users.getOrDefault(used, List.of())) {
        if (found.putIfAbsent(user, found.get(used)) == null) {
          work.add(user);
        }
      }
    }
    return found;
  }

  /** To begin INITIAL, where a scan starts anyway, only resets the scanner. */
  private static boolean setsMode(Code body, int at) {
    String mode = body.text(body.text(at + 1).equals("(") ? at + 2 : at + 1);
    return body.get(at).is("yy_push_state")
        || (body.get(at).is("BEGIN") && !mode.matches("INITIAL|0"));
  }

  private void findThoseNeverReturning() {
    for (int round = 0; round < MAX_CALLS; round++) {
      functions.forEach(
          (name, function) ->
              macros
                  .expand(function.body())
                  .map(
                      body ->
                          Branches.through(
                              body, new Statements(this, List.of("INITIAL"), Counter.none())))
                  .filter(
                      ways -> ways.stream().allMatch(way -> way.progress() == Way.Progress.DEAD))
                  .ifPresent(ways -> neverReturning.add(name)));
    }
  }

  /** Whether every way through a function ends the program with an error. */
  boolean neverReturns(String function) {
    return neverReturning.contains(function);
  }

  /** Whether a variable starts at 0, and only actions change it. */
  boolean leavesAtZero(String name) {
    return functions.values().stream().allMatch(it -> Counter.changes(it.body(), name).count() == 0)
        && Counter.changes(outsideMacros, name)
            .allMatch(at -> outsideMacros.part(at + 1, at + 4).joined().matches("=0[;,]"));
  }

  /** The calls that set the mode for lex's own macros, and for functions that others must call. */
  Stream<CToken> modesSetOutside(Set<String> usedByActions) {
    return settingMode.entrySet().stream()
        .filter(
            it ->
                it.getKey().matches("main|YY_USER_(INIT|ACTION)")
                    || (functions.containsKey(it.getKey())
                        && !usedByActions.contains(it.getKey())
                        && !users.containsKey(it.getKey())))
        .map(Map.Entry::getValue);
  }

  void noteAssignments(Code code) {
    for (int at = 0; at < code.size(); at++) {
      if (code.text(at + 1).equals("=") && !code.isMember(at)) {
        assigned.add(code.text(at));
      }
    }
  }

  Macros macros() {
    return macros;
  }

  Optional<Definition> function(String name) {
    return Optional.ofNullable(functions.get(name));
  }

  boolean isVariable(String name) {
    return assigned.contains(name);
  }

  Optional<CToken> steeringIn(String name) {
    return Optional.ofNullable(steering.get(name));
  }
}
