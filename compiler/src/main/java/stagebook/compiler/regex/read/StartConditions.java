package stagebook.compiler.regex.read;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import stagebook.vm.base.NearMiss;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Span;
import stagebook.vm.base.Words;

/** The start conditions of a file of lex, and in which of them a rule holds. */
final class StartConditions {
  /** For each, whether the rules that name none hold in it too. */
  private final Map<String, Boolean> inclusive = new LinkedHashMap<>(Map.of("INITIAL", true));

  private final Set<String> withEndRule = new HashSet<>();

  void declare(String name, boolean isInclusive) {
    inclusive.putIfAbsent(name, isInclusive);
  }

  /** All of them, INITIAL first. */
  List<String> names() {
    return List.copyOf(inclusive.keySet());
  }

  /** Those that a name between angle brackets stands for. */
  List<String> called(String name, Span span) {
    if (!name.equals("*") && !inclusive.containsKey(name)) {
      throw Rejected.at(
          span,
          "no start condition is called " + Words.quote(name),
          NearMiss.hint(
              name,
              inclusive.keySet(),
              "declare it above the %% with %x " + Words.shorten(name, 40)));
    }
    return name.equals("*") ? names() : List.of(name);
  }

  /** Where a rule holds that names some, or none. */
  Set<String> ofRule(Set<String> named) {
    return named.isEmpty()
        ? inclusive.keySet().stream().filter(inclusive::get).collect(Collectors.toSet())
        : named;
  }

  /** An {@code <<EOF>>} that names none holds in all that have had none so far. */
  Set<String> ofEndRule(Set<String> named) {
    Set<String> modes = new HashSet<>(named.isEmpty() ? inclusive.keySet() : named);
    if (named.isEmpty()) {
      modes.removeAll(withEndRule);
    }
    withEndRule.addAll(modes);
    return modes;
  }
}
