package stagebook.compiler.lang.slang4.advice;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import stagebook.compiler.lang.slang4.ast.Identifier;
import stagebook.compiler.lang.slang4.typed.ClassType;
import stagebook.compiler.lang.slang4.typed.Symbol;
import stagebook.compiler.lang.slang4.typed.Type;
import stagebook.vm.base.NearMiss;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Span;
import stagebook.vm.base.Words;

/** What the checker says of names that are unknown, misplaced or declared twice. */
public final class NameErrors {
  private NameErrors() {}

  /** {@code ended} is a declaration of the name whose scope is over, if there was one. */
  public static Rejected unknownVariable(
      String name,
      Span span,
      Map<String, Symbol> visible,
      Optional<Symbol> ended,
      boolean isClass,
      boolean inCell) {
    String usual =
        "declare it before this with 'let'; "
            + (inCell
                ? "a cell that declares a variable is remembered only when a plain run or %run of it finishes, and one with an import never"
                : "a name is visible only after its declaration");
    String hint =
        ended
            .map(old -> "the one declared on line " + old.span().line() + " is " + reach(old))
            .or(() -> member(name, visible.get("self")))
            .or(
                () ->
                    Optional.of("that is a class; an object is made by new " + name + "(...)")
                        .filter(advice -> isClass))
            .or(
                () ->
                    LikelyCause.laterDeclaration(name, span)
                        .map(
                            line ->
                                "it is declared only on line "
                                    + line
                                    + "; functions that call each other are joined by 'and', with no second 'let'"))
            .or(() -> ForeignSyntax.onName(name))
            .orElseGet(
                () -> NearMiss.hint(name, visible.keySet().stream().sorted().toList(), usual));
    return Rejected.at(span, "nothing here is called " + Words.quote(name), hint);
  }

  private static String reach(Symbol old) {
    return old.kind() == Symbol.Kind.PARAMETER
        ? "visible only in its function"
        : "out of scope: the body of a 'let ... in' or of an arm ends at a ';' or a closing bracket";
  }

  private static Optional<String> member(String name, @Nullable Symbol self) {
    return self != null
            && self.type() instanceof ClassType own
            && (own.fieldIndex(name) >= 0 || own.methodIndex(name) >= 0)
        ? Optional.of("a member is always selected: write self." + name)
        : Optional.empty();
  }

  public static Rejected unknownType(String name, Span span, Set<String> known) {
    return Rejected.at(
        span,
        "no type or class is called " + Words.quote(name),
        NearMiss.hint(
            name,
            known.stream().sorted().toList(),
            "the basic types are int, bool and unit; 'type' and 'class' declare others"));
  }

  public static Rejected unknownClass(Identifier name, Map<String, Type> known) {
    List<String> classes =
        known.keySet().stream()
            .filter(other -> known.get(other) instanceof ClassType)
            .sorted()
            .toList();
    return Rejected.at(
        name.span(),
        "no class is called " + Words.quote(name.text()),
        known.containsKey(name.text())
            ? "that is the name of a type which is not a class"
            : NearMiss.hint(name.text(), classes, "declare it with class NAME(FIELDS) ... end"));
  }

  public static Rejected classAhead(Identifier name, ClassType type, String rule) {
    return Rejected.at(
        name.span(),
        "the class "
            + Words.quote(type.name())
            + " is not declared until line "
            + type.table().span().line(),
        rule);
  }

  public static Rejected twice(Identifier second, Span first, String among) {
    return Rejected.at(
        second.span(),
        Words.quote(second.text()) + " stands twice among the " + among,
        "the other is at " + first.place() + "; give one of them another name");
  }

  public static Rejected parameterTwice(Span function, Identifier second) {
    return Rejected.at(
        function,
        "this function has two parameters called " + Words.quote(second.text()),
        "the second is at " + second.span().place() + "; give it another name");
  }

  public static Rejected circular(Identifier name) {
    return Rejected.at(
        name.span(),
        "the type " + Words.quote(name.text()) + " is defined as itself, through names alone",
        "a recursive type needs a sum, tuple, record, ref or function, as in type list = unit + int * list");
  }

  public static Rejected outsideMethod(String keyword, Span span) {
    return Rejected.at(
        span,
        Words.quote(keyword) + " stands outside every method",
        "it has a meaning only in a method, and in the functions nested there");
  }

  /** The construct that Slang.2 lacks, to go before "needs Slang.3". */
  public static String useAsValue(String name, boolean ref) {
    return ref
        ? "using the ref %s other than as !%s or %2$s := ..."
            .formatted(Words.quote(name), Words.shorten(name, 40))
        : "using the function " + Words.quote(name) + " other than by calling it";
  }
}
