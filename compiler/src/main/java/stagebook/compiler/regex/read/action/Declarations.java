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
import stagebook.compiler.regex.read.action.Macros.Definition;
import stagebook.vm.base.Span;

/** What the C around a scanner's rules defines: macros, functions and variables. */
final class Declarations {
  private final Macros macros = new Macros();
  private final Map<String, Definition> functions = new HashMap<>();
  private final Set<String> assigned = new HashSet<>();

  /** For each function or macro that steers the scanner, even through others, a call that does. */
  private final Map<String, CToken> steering = new HashMap<>();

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
    findFunctions(new Code(plain));
    findSteering();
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

  private void findSteering() {
    Map<String, List<String>> users = new HashMap<>();
    functions.forEach((name, function) -> noteUses(name, function.body(), users));
    macros
        .definitions()
        .forEach((name, all) -> all.forEach(macro -> noteUses(name, macro.body(), users)));
    Deque<Map.Entry<String, CToken>> work = new ArrayDeque<>(new TreeMap<>(steering).entrySet());
    while (!work.isEmpty()) {
      Map.Entry<String, CToken> used = work.remove();
      for (String user : users.getOrDefault(used.getKey(), List.of())) {
        if (steering.putIfAbsent(user, used.getValue()) == null) {
          work.add(Map.entry(user, used.getValue()));
        }
      }
    }
  }

  private void noteUses(String user, Code body, Map<String, List<String>> users) {
    for (int at = 0; at < body.size(); at++) {
      // To call the scanner, as main does, is not to steer it.
      if (LexCalls.isMade(body, at) && !body.get(at).is("yylex")) {
        steering.putIfAbsent(user, body.get(at));
      } else if (body.isCall(at) || macros.definitions().containsKey(body.text(at))) {
        users.computeIfAbsent(body.text(at), name -> new ArrayList<>()).add(user);
      }
    }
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
