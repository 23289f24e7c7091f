package stagebook.compiler.lang.slang4;

import java.util.ArrayList;
import java.util.List;
import stagebook.compiler.lang.slang4.advice.NameErrors;
import stagebook.compiler.lang.slang4.advice.TypeErrors;
import stagebook.compiler.lang.slang4.ast.Expr;
import stagebook.compiler.lang.slang4.typed.Blueprint;
import stagebook.compiler.lang.slang4.typed.ClassType;
import stagebook.compiler.lang.slang4.typed.Symbol;
import stagebook.compiler.lang.slang4.typed.Term;
import stagebook.compiler.lang.slang4.typed.Type;
import stagebook.vm.base.Span;
import stagebook.vm.base.Words;

/** The typing rules of calls, of selections by name, and of {@code new}. */
final class CallChecker {

  private final Scopes scopes;
  private final TypeChecker checker;

  CallChecker(Scopes scopes, TypeChecker checker) {

    this.scopes = scopes;
    this.checker = checker;
  }

  /** {@code o.m(a)} sends a message if m is a method, and otherwise calls the value of a field. */
  Term apply(Expr.Apply apply) {
    if (!(apply.function() instanceof Expr.Select select)) {
      return call(checker.head(apply.function()), apply);
    }
    if (select.target() instanceof Expr.Super) {
      return superCall(select, apply);
    }
    Term target = checker.check(select.target());
    String name = select.label().text();
    if (target.type().unfolded() instanceof ClassType type && type.methodIndex(name) >= 0) {
      int index = type.methodIndex(name);
      Symbol code = type.methods().get(index).code();
      Type.Arrow arrow = (Type.Arrow) code.type();
      List<Term> arguments = arguments(apply.argument(), arrow.parameters(), code.name());
      return new Term.Send(target, index + 1, name, arguments, arrow.result(), apply.span());
    }
    return call(checker.noted(select, field(target, select)), apply);
  }

  Term field(Term target, Expr.Select select) {
    String label = select.label().text();
    Type type = target.type().unfolded();
    if (type instanceof Type.Labelled record && record.labels().contains(label)) {
      int at = record.labels().indexOf(label);
      return new Term.Field(target, at + 1, label, record.parts().get(at), select.span());
    }
    if (type instanceof ClassType object && object.fieldIndex(label) >= 0) {
      int at = object.fieldIndex(label);
      // An object's first word leads to its methods.
      return new Term.Field(target, at + 2, label, object.fields().get(at).type(), select.span());
    }
    throw TypeErrors.noSuchField(target, select);
  }

  Term creation(ClassType type, Expr.New creation) {
    Span span = creation.span();
    List<Type> fields = type.fields().stream().map(ClassType.Field::type).toList();
    List<Term> values =
        fields.isEmpty() && creation.argument() instanceof Expr.Unit
            ? List.of()
            : arguments(creation.argument(), fields, "new " + type.name());
    Term table = new Term.Variable(type.table(), creation.name().span());
    return new Term.Build(
        new Blueprint.OfInstance(type, span), Term.prepend(table, values), type, span);
  }

  /** The object whose method this is, as {@code keyword} needs it. */
  Term self(String keyword, Span span) {
    return new Term.Variable(
        scopes.self().orElseThrow(() -> NameErrors.outsideMethod(keyword, span)), span);
  }

  private Term call(Term function, Expr.Apply apply) {
    if (!(function.type().unfolded() instanceof Type.Arrow arrow)) {
      throw TypeErrors.notCallable(function, apply.argument());
    }
    List<Term> arguments =
        arguments(apply.argument(), arrow.parameters(), function.span().excerpt(30));
    return new Term.Apply(function, arguments, arrow.result(), apply.span());
  }

  private Term superCall(Expr.Select select, Expr.Apply apply) {
    Term self = self("super", select.target().span());
    ClassType own = (ClassType) self.type();
    String name = select.label().text();
    ClassType.Method method =
        own.parent()
            .filter(parent -> parent.methodIndex(name) >= 0)
            .map(parent -> parent.methods().get(parent.methodIndex(name)))
            .orElseThrow(() -> TypeErrors.noSuperMethod(own, select));
    List<Term> arguments =
        arguments(apply.argument(), method.type().parameters(), method.code().name());
    return new Term.Call(
        method.code(), Term.prepend(self, arguments), method.type().result(), apply.span());
  }

  /** One parameter takes any expression. Several take a written tuple, which is never built. */
  private List<Term> arguments(Expr argument, List<Type> wanted, String callee) {
    String of = " of " + Words.quote(callee);
    if (wanted.size() == 1) {

      Type only = wanted.getFirst().unfolded();
      if ((argument instanceof Expr.Unit && !only.equals(Type.Basic.UNIT))
          || (argument instanceof Expr.Tuple && !(only instanceof Type.Product))) {
        throw TypeErrors.wrongCount(argument, wanted, callee);
      }
      return List.of(checker.require(argument, wanted.getFirst(), "the argument" + of));
    }
    if (!(argument instanceof Expr.Tuple tuple) || tuple.parts().size() != wanted.size()) {
      throw TypeErrors.wrongCount(argument, wanted, callee);
    }
    List<Term> terms = new ArrayList<>();
    for (int at = 0; at < wanted.size(); at++) {
      terms.add(
          checker.require(tuple.parts().get(at), wanted.get(at), "argument " + (at + 1) + of));
    }
    return List.copyOf(terms);
  }
}
