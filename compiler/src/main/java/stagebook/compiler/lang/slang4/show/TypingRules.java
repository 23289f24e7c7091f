package stagebook.compiler.lang.slang4.show;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import stagebook.compiler.lang.slang4.ast.Infix;
import stagebook.compiler.lang.slang4.ast.Prefix;
import stagebook.compiler.lang.slang4.typed.Blueprint;
import stagebook.compiler.lang.slang4.typed.ClassType;
import stagebook.compiler.lang.slang4.typed.Term;
import stagebook.compiler.lang.slang4.typed.Type;

/** The name of each typing rule, and what those that declare nothing ask of a term's parts. */
final class TypingRules {
  /** A part of a term, and the type that it must fit. */
  record Wanted(Term part, Type type) {}

  private TypingRules() {}

  static String nameOf(Term term) {
    return switch (term) {
      case Term.Constant constant -> constant.type().text();
      case Term.Variable variable -> "var";
      case Term.Unary unary -> unary.op() == Prefix.NOT ? "not" : "neg";
      case Term.Binary binary when binary.op().isArithmetic() -> "arith";
      case Term.Binary binary -> isLogical(binary.op()) ? "logic" : "compare";
      case Term.Sequence sequence -> "seq";
      case Term.LetFunctions let -> "letrec";
      case Term.Build build when build.blueprint() instanceof Blueprint.OfInstance -> "new";
      case Term.Build build -> build.blueprint().title();
      case Term.Field field -> Binds.isPrefixed(field) ? field.label() : "select";
      case Term.Apply apply -> "app";
      case Term.Call call -> "super";
      default -> term.getClass().getSimpleName().toLowerCase(Locale.ROOT);
    };
  }

  static List<Wanted> wantedBy(Term term) {
    List<Term> parts = term.parts();
    return switch (term) {
      case Term.Unary unary -> each(parts, List.of(term.type()));
      case Term.Binary binary -> each(parts, Collections.nCopies(2, operandOf(binary)));
      case Term.Raise raise -> each(parts, List.of(Type.Basic.INT));
      case Term.Ascribe ascribe -> each(parts, List.of(term.type()));
      case Term.If choice -> each(parts, List.of(Type.Basic.BOOL, term.type(), term.type()));
      case Term.While loop -> each(parts, List.of(Type.Basic.BOOL, Type.Basic.UNIT));
      case Term.Assign assign
          when assign.ref().type().unfolded() instanceof Type.Ref(Type content) ->
          each(parts, List.of(assign.ref().type(), content));
      case Term.Apply apply when apply.function().type().unfolded() instanceof Type.Arrow arrow ->
          called(apply.function(), apply.arguments(), arrow);
      case Term.Send send -> called(send.receiver(), send.arguments(), methodOf(send).type());
      case Term.Call call ->
          each(afterFirst(parts), ((Type.Arrow) call.function().type()).parameters());
      case Term.Build build when build.blueprint() instanceof Blueprint.OfInstance instance ->
          each(afterFirst(parts), fieldTypes(instance.type()));
      case Term.Build build when build.blueprint() instanceof Blueprint.OfSum ->
          asTheyAre(afterFirst(parts));
      default -> asTheyAre(parts);
    };
  }

  /** What a rule looks up in a class. */
  static Optional<String> conditionOf(Term term) {
    return switch (term) {
      case Term.Send send -> has(send.receiver().type(), send.name(), methodOf(send).type());
      case Term.Field field when field.target().type().unfolded() instanceof ClassType owner ->
          has(owner, field.label(), term.type());
      case Term.Call call ->
          Optional.of(call.function().name() + " : " + call.function().type().text());
      case Term.Build build when build.blueprint() instanceof Blueprint.OfInstance instance ->
          Optional.of(
              fieldTypes(instance.type()).stream()
                  .map(Type::text)
                  .collect(Collectors.joining(", ", "class " + instance.type().name() + "(", ")")));
      default -> Optional.empty();
    };
  }

  private static Optional<String> has(Type owner, String member, Type type) {
    return Optional.of(owner.text() + "." + member + " : " + type.text());
  }

  private static boolean isLogical(Infix op) {
    return op == Infix.AND || op == Infix.OR;
  }

  private static Type operandOf(Term.Binary binary) {
    boolean ofTruths =
        isLogical(binary.op())
            || binary.parts().stream()
                .anyMatch(part -> part.type().unfolded().equals(Type.Basic.BOOL));
    return ofTruths ? Type.Basic.BOOL : Type.Basic.INT;
  }

  private static ClassType.Method methodOf(Term.Send send) {
    return ((ClassType) send.receiver().type().unfolded()).methods().get(send.index() - 1);
  }

  private static List<Type> fieldTypes(ClassType type) {
    return type.fields().stream().map(ClassType.Field::type).toList();
  }

  private static List<Wanted> called(Term first, List<Term> arguments, Type.Arrow type) {
    return Stream.concat(
            Stream.of(new Wanted(first, first.type())), each(arguments, type.parameters()).stream())
        .toList();
  }

  private static List<Wanted> asTheyAre(List<Term> parts) {
    return each(parts, parts.stream().map(Term::type).toList());
  }

  private static List<Wanted> each(List<Term> parts, List<Type> types) {
    return IntStream.range(0, parts.size())
        .mapToObj(at -> new Wanted(parts.get(at), types.get(at)))
        .toList();
  }

  /** Without the table, tag or {@code self} that nobody wrote. */
  private static List<Term> afterFirst(List<Term> parts) {
    return parts.subList(1, parts.size());
  }
}
