package stagebook.compiler.lang.c;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import stagebook.vm.base.Rejected;
import stagebook.vm.code.Role;

/** The parameters and locals that are declared at one point of a function, hidden ones too. */
final class Frame {
  /** Far more than any store has, and small enough that no offset overflows. */
  private static final int MAX_WORDS = Integer.MAX_VALUE - 1;

  private final List<Symbol> declared = new ArrayList<>();
  private final Map<String, Deque<Declaration>> byName = new HashMap<>();

  Symbol declare(Declaration variable, Role role) {
    Symbol symbol = new Symbol(variable, role, declared.isEmpty() ? 0 : declared.getLast().end());
    if ((long) symbol.first() + symbol.elements() >= MAX_WORDS) {
      throw Rejected.limit(
          variable.span(), "this array is too large for any frame", "make it smaller");
    }
    declared.add(symbol);
    byName.computeIfAbsent(variable.name(), name -> new ArrayDeque<>()).push(variable);
    return symbol;
  }

  /** Does some work, and then forgets the variables that it declared. */
  void inScope(Runnable work) {
    int before = declared.size();
    work.run();
    while (declared.size() > before) {
      Objects.requireNonNull(byName.get(declared.removeLast().name())).pop();
    }
  }

  Optional<Declaration> find(String name) {
    return Optional.ofNullable(byName.get(name)).map(Deque::peek);
  }

  /** The names, the innermost first. */
  List<String> names() {
    return declared.reversed().stream().map(Symbol::name).toList();
  }
}
