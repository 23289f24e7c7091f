package stagebook.compiler.lang.slang4.advice;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import stagebook.compiler.lang.slang4.ast.Expr;
import stagebook.compiler.lang.slang4.typed.ClassType;
import stagebook.compiler.lang.slang4.typed.Symbol;
import stagebook.compiler.lang.slang4.typed.Term;
import stagebook.compiler.lang.slang4.typed.Type;
import stagebook.vm.base.Diagnostic;
import stagebook.vm.base.NearMiss;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Span;
import stagebook.vm.base.Words;

/**
 * What the checker says of a wrong type: what was wanted, what was found, and why it was wanted.
 */
public final class TypeErrors {
  /** What a construct wants when no one type says it. */
  public enum Form {
    PAIR("a pair", "take a part of any tuple with .1, .2 and so on"),
    TUPLE("a tuple", "a tuple is made by (a, b); a record's fields go by their labels"),
    SUM("a sum", "a sum is made by inl or inr, and its type is written S + T"),
    REF("a ref", "only refs change: declare it as let x = ref ..., and read it with !x"),
    INT_OR_BOOL(
        "an int or a bool", "take the value apart first; a program's last value is shown whole");

    private final String noun;
    private final String hint;

    Form(String noun, String hint) {
      this.noun = noun;
      this.hint = hint;
    }
  }

  private TypeErrors() {}

  /** {@code fits} is the subtype relation, which finds the part that is to blame. */
  public static Rejected mismatch(
      Term found, Type wanted, String role, BiPredicate<Type, Type> fits) {
    return error(
        found.span(),
        role + " must have type " + wanted.text() + ", but this has type " + found.type().text(),
        new Misfit(fits).advice(found.type(), wanted),
        found,
        wanted);
  }

  public static Rejected wrongForm(Term found, String role, Form form) {
    return error(
        found.span(),
        role + " must be " + form.noun + ", but this has type " + found.type().text(),
        notYetAValue(found.type())
            .or(
                () ->
                    LikelyCause.asRefField(found)
                        .filter(how -> form == Form.REF)
                        .map(how -> "only refs change: " + how))
            .orElse(form.hint),
        found,
        found.type());
  }

  public static Rejected branchesDiffer(
      Term first, String firstRole, Term second, String secondRole) {
    boolean classes =
        first.type().unfolded() instanceof ClassType
            && second.type().unfolded() instanceof ClassType;
    return error(
        second.span(),
        "this "
            + secondRole
            + " has type "
            + second.type().text()
            + ", but "
            + firstRole
            + " has type "
            + first.type().text(),
        classes
            ? "either may give the value, so the two classes need a common ancestor"
            : "either may give the value, so one must fit the other's type",
        second,
        first.type());
  }

  public static Rejected badArm(Span parameters, String keyword, Type received, Type declared) {
    return Rejected.at(
        parameters,
        "the "
            + Words.quote(keyword)
            + " arm receives a value of type "
            + received.text()
            + ", but its parameter has type "
            + declared.text(),
        "write " + keyword + " (x : " + received.text() + ") -> ...");
  }

  public static Rejected notCallable(Term function, Expr argument) {
    boolean apart = argument.span().line() > function.span().after().line();
    return error(
        function.span(),
        "what is called must be a function, but this has type " + function.type().text(),
        apart
            ? "line " + argument.span().line() + " is read as its argument; put ';' between the two"
            : notYetAValue(function.type())
                .or(
                    () ->
                        argument instanceof Expr.Name word
                            ? ForeignSyntax.onName(word.name())
                            : Optional.empty())
                .orElse(
                    "two expressions side by side are a call; is an operator or a ';' missing?"),
        function,
        function.type());
  }

  public static Rejected wrongCount(Expr argument, List<Type> wanted, String callee) {
    int given =
        argument instanceof Expr.Tuple tuple
            ? tuple.parts().size()
            : argument instanceof Expr.Unit ? 0 : 1;
    String types = wanted.stream().map(Type::text).collect(Collectors.joining(", ", "(", ")"));
    return Rejected.at(
        argument.span(),
        Words.quote(callee)
            + " takes "
            + Words.count(wanted.size(), "argument")
            + ", but is given "
            + given,
        "it wants "
            + Words.shorten(types, 200)
            + (callee.startsWith("new ")
                ? ": a value for each field, inherited ones first"
                : given == 1 ? ", all written out between one pair of brackets" : ""));
  }

  public static Rejected noSuchPart(Expr.Part part, Type tuple, int size) {
    return Rejected.at(
        part.span(),
        "a tuple of type " + tuple.text() + " has no part " + part.index(),
        "its parts are numbered from 1 to " + size);
  }

  public static Rejected noSuchField(Term target, Expr.Select select) {
    String label = select.label().text();
    Type type = target.type().unfolded();
    if (type instanceof ClassType object && object.methodIndex(label) >= 0) {
      return Rejected.at(
          select.span(),
          Words.quote(label) + " is a method of " + object.name() + ", so it can only be called",
          "give it its arguments, or wrap the call in a 'fun'");
    }
    if (type instanceof ClassType object) {
      return lacks(
          select,
          "the class " + object.name() + " has no member ",
          Stream.concat(
                  object.fields().stream().map(ClassType.Field::name),
                  object.methods().stream().map(ClassType.Method::name))
              .toList(),
          "the type that is declared counts, whatever class the object has at run time");
    }
    if (type instanceof Type.Labelled record) {
      return lacks(
          select,
          "a record of type " + target.type().text() + " has no label ",
          record.labels(),
          "its labels are " + Words.shorten(Words.list(record.labels(), "and"), 200));
    }
    return error(
        target.span(),
        "what stands before "
            + Words.quote("." + label)
            + " must be a record or an object, but this has type "
            + target.type().text(),
        notYetAValue(type).orElse("a tuple's parts go by number: .1, .2 and so on"),
        target,
        type);
  }

  public static Rejected noSuperMethod(ClassType own, Expr.Select select) {
    return own.parent()
        .map(
            parent ->
                lacks(
                    select,
                    "the parent class " + parent.name() + " has no method ",
                    parent.methods().stream().map(ClassType.Method::name).toList(),
                    "'super' is for inherited methods; a field is read as self.x"))
        .orElseGet(
            () ->
                Rejected.at(
                    select.target().span(),
                    "the class " + own.name() + " has no parent for 'super' to stand for",
                    "give it one with 'extends', or write self"));
  }

  public static Rejected bareSuper(Span span) {
    return Rejected.at(
        span,
        "'super' can only have a method called on it",
        "write super.m(...); the object itself is self");
  }

  public static Rejected badOverride(ClassType.Method method, ClassType.Method inherited) {
    return Rejected.at(
        method.code().span(),
        Words.quote(method.name())
            + " overrides a method of "
            + inherited.owner().name()
            + ", so it must have type "
            + inherited.type().text()
            + ", but it has type "
            + method.type().text(),
        "it must accept all that the old one does, and its result must fit the old result");
  }

  public static Rejected notPortable(Symbol symbol, Type part) {
    return Rejected.at(
        symbol.span(),
        Words.quote(symbol.name())
            + " cannot pass between modules, because its type holds "
            + part.text(),
        part instanceof ClassType
            ? "a class belongs to its own module; use a record of functions"
            : "declare its type, as in let x : int = ...");
  }

  private static Rejected lacks(
      Expr.Select select, String start, List<String> known, String otherwise) {
    String label = select.label().text();
    return Rejected.at(
        select.label().span(), start + Words.quote(label), NearMiss.hint(label, known, otherwise));
  }

  private static Optional<String> notYetAValue(Type type) {
    return switch (type.unfolded()) {
      case Type.Ref ref -> Optional.of("read the ref with '!', as in (!x)");
      case Type.Arrow arrow -> Optional.of("this is a function; give it its arguments");
      case Type.Basic basic when basic == Type.Basic.NEVER ->
          Optional.of("'raise' gives no value to take apart; give it a type, as in (raise 1 : T)");
      default -> Optional.empty();
    };
  }

  /** Adds where a name got its type, and what the abbreviations in the message stand for. */
  private static Rejected error(Span span, String message, String hint, Term found, Type other) {
    List<String> notes = new ArrayList<>();
    if (found instanceof Term.Variable(Symbol symbol, Span use) && !symbol.span().equals(use)) {
      notes.add(Words.quote(symbol.name()) + " is declared at " + symbol.span().place());
    }
    Stream.of(other, found.type())
        .filter(Type.Alias.class::isInstance)
        .distinct()
        .forEach(alias -> notes.add(alias.text() + " is " + alias.unfolded().text()));
    return new Rejected(
        Diagnostic.error(span, message, LikelyCause.of(found, other).orElse(hint))
            .withNotes(notes));
  }
}
