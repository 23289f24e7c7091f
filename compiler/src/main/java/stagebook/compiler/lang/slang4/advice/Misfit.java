package stagebook.compiler.lang.slang4.advice;

import java.util.List;
import java.util.function.BiPredicate;
import stagebook.compiler.lang.slang4.typed.ClassType;
import stagebook.compiler.lang.slang4.typed.Type;
import stagebook.vm.base.Words;

/** Finds the part of a type that keeps it from fitting another, and says what to do about it. */
record Misfit(BiPredicate<Type, Type> fits) {
  /** Recursive types have no last part, so the search gives up at this depth. */
  private static final int DEEPEST = 8;

  String advice(Type found, Type wanted) {
    return advice(found, wanted, 0);
  }

  private String advice(Type found, Type wanted, int depth) {
    Type have = found.unfolded();
    Type want = wanted.unfolded();
    if (have instanceof Type.Ref(Type content) && want instanceof Type.Ref(Type other)) {
      return fits.test(content, other)
          ? "a ref can be assigned to, so its contents must have exactly the type; make it with ref (... : "
              + other.text()
              + ")"
          : "the ref holds " + content.text() + ", and not " + other.text();
    }
    if (have instanceof Type.Labelled record
        && want instanceof Type.Labelled other
        && !record.labels().equals(other.labels())) {
      return "a record must have the same labels, in the same order";
    }
    if (have instanceof Type.Arrow arrow && want instanceof Type.Arrow other) {
      return arrow.parameters().size() != other.parameters().size()
          ? "the function must have "
              + Words.count(other.parameters().size(), "parameter")
              + "; (S, T) -> R has two, and S * T -> R has one"
          : fits.test(arrow.result(), other.result())
              ? "the function must accept every argument that the wanted type allows"
              : "its result, " + arrow.result().text() + ", does not fit " + other.result().text();
    }
    List<Type> parts = have.components();
    List<Type> others = want.components();
    if (have.getClass().equals(want.getClass())
        && parts.size() == others.size()
        && depth < DEEPEST) {
      for (int at = 0; at < parts.size(); at++) {
        if (!fits.test(parts.get(at), others.get(at))) {
          return advice(parts.get(at), others.get(at), depth + 1);
        }
      }
    }
    return depth > 0
        ? "inside it, " + found.text() + " does not fit " + wanted.text()
        : whole(have, want);
  }

  private String whole(Type have, Type want) {
    return switch (have) {
      case Type.Ref(Type content) when fits.test(content, want) -> "read the ref with '!'";
      case Type.Arrow arrow when fits.test(arrow.result(), want) ->
          "this is a function; give it its arguments";
      case ClassType child when want instanceof ClassType other ->
          child.name()
              + " does not descend from "
              + other.name()
              + ", and a class fits only its ancestors";
      case Type any when want instanceof Type.Ref(Type content) && fits.test(have, content) ->
          "make a ref with 'ref', or leave out a '!'";
      case Type any
          when want instanceof Type.Sum(Type left, Type right)
              && (fits.test(have, left) || fits.test(have, right)) ->
          "put it into the sum: "
              + (fits.test(have, left) ? "inl " + right.text() : "inr " + left.text())
              + " (...)";
      case Type any when want.equals(Type.Basic.UNIT) ->
          "its value would be lost; print it, or end with (), as in begin ...; () end";
      case Type any when have.equals(Type.Basic.UNIT) ->
          "'print', ':=' and 'while' do something, but give only ()";
      case Type any when have.equals(Type.Basic.INT) && want.equals(Type.Basic.BOOL) ->
          "a number is not a truth value; compare it, as in x <> 0";
      case Type any when have.equals(Type.Basic.BOOL) && want.equals(Type.Basic.INT) ->
          "a truth value is not a number; turn it into one with (if ... then 1 else 0)";
      default -> "";
    };
  }
}
