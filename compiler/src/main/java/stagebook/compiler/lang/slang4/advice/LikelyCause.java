package stagebook.compiler.lang.slang4.advice;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import stagebook.compiler.lang.slang4.ast.Infix;
import stagebook.compiler.lang.slang4.typed.ClassType;
import stagebook.compiler.lang.slang4.typed.Term;
import stagebook.compiler.lang.slang4.typed.Type;
import stagebook.vm.base.Span;
import stagebook.vm.base.Words;

/** Tells from a type error's surroundings when its real cause is something else. */
final class LikelyCause {
  private static final int LOOK_AHEAD = 20;

  private LikelyCause() {}

  /** A better hint than the usual one, for a term whose type clashes with {@code other}. */
  static Optional<String> of(Term found, Type other) {
    Span span = found.span();
    String code = span.source().code();
    String after =
        code.substring(span.end(), Math.min(code.length(), span.end() + LOOK_AHEAD)).stripLeading();
    String name = span.excerpt(LOOK_AHEAD);
    Type type = found.type().unfolded();
    if (type instanceof Type.Ref && (after.startsWith("=") || after.startsWith("<-"))) {
      return Optional.of(
          "to assign, write %s := ...; to compare, read the ref as !%1$s".formatted(name));
    }
    if (type instanceof Type.Arrow && after.matches("(?s)-[0-9A-Za-z].*")) {
      return Optional.of(
          "'-' is read as a subtraction; a negative argument needs brackets: " + name + "(-1)");
    }
    if (found instanceof Term.Constant && after.matches("(?s)\\.[0-9].*")) {
      return Optional.of("numbers are whole; there are no fractions");
    }
    if (type.equals(Type.Basic.BOOL) && code.substring(0, span.start()).matches("(?s).*![ (]*")) {
      return Optional.of("'!' reads a ref; 'not' is written ~");
    }
    if (other.unfolded().equals(Type.Basic.UNIT) && meantAssignment(found).isPresent()) {
      return meantAssignment(found);
    }
    return redeclared(found.type(), other)
        .map(
            old ->
                Words.quote(old)
                    + " has been declared again, and older code and values keep the old one; run their cells again");
  }

  /** How to assign, if the term is an {@code =} that has a variable or a field on its left. */
  static Optional<String> meantAssignment(Term term) {
    if (!(term instanceof Term.Binary test) || test.op() != Infix.EQUAL) {
      return Optional.empty();
    }
    Term place = test.left() instanceof Term.Deref read ? read.ref() : test.left();
    if (!(place instanceof Term.Variable) && !(place instanceof Term.Field)) {
      return Optional.empty();
    }
    String assign =
        "'=' compares; to assign, write " + place.span().excerpt(LOOK_AHEAD) + " := ...";
    return Optional.of(
        test.left() instanceof Term.Deref
            ? assign
            : assign
                + ", and "
                + asRefField(place)
                    .orElse(
                        "declare it as let " + place.span().excerpt(LOOK_AHEAD) + " = ref ..."));
  }

  /** How to make a field changeable. It has no {@code let} to put a {@code ref} in. */
  static Optional<String> asRefField(Term term) {
    if (!(term instanceof Term.Field field)
        || field.target().type().unfolded() instanceof Type.Product) {
      return Optional.empty();
    }
    return Optional.of(
        "declare the field as %s : %s, with ref ... as its value"
            .formatted(field.label(), new Type.Ref(field.type()).text()));
  }

  /** The line of a later {@code let} of a name, in the same text. */
  static Optional<Integer> laterDeclaration(String name, Span use) {
    Matcher later =
        Pattern.compile("\\blet\\s+" + Pattern.quote(name) + "(?![\\w'])")
            .matcher(use.source().code());
    return later.find(use.end())
        ? Optional.of(use.source().lineAt(later.start()))
        : Optional.empty();
  }

  /** A name that stands for one type or class in the first type, and for another in the second. */
  private static Optional<String> redeclared(Type first, Type second) {
    Map<String, Type> others = namesIn(second);
    return namesIn(first).entrySet().stream()
        .filter(
            named ->
                !others.getOrDefault(named.getKey(), named.getValue()).equals(named.getValue()))
        .map(Map.Entry::getKey)
        .findFirst();
  }

  private static Map<String, Type> namesIn(Type whole) {
    Map<String, Type> names = new LinkedHashMap<>();
    Set<Type> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    for (Deque<Type> waiting = new ArrayDeque<>(List.of(whole)); !waiting.isEmpty(); ) {
      Type type = waiting.remove();
      if (type instanceof Type.Alias || type instanceof ClassType) {
        names.putIfAbsent(type.text(), type);
      }
      if (seen.add(type)) {
        waiting.addAll(type.components());
      }
    }
    return names;
  }
}
