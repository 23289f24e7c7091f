package stagebook.compiler.lang.slang4.ast;

import java.util.List;
import stagebook.vm.base.Span;

/** An expression. Parentheses and a one-part {@code begin e end} leave no node. */
public sealed interface Expr {
  Span span();

  record Int(int value, Span span) implements Expr {}

  record Bool(boolean value, Span span) implements Expr {}

  /** {@code ()}. */
  record Unit(Span span) implements Expr {}

  /** {@code ?}, the program's next argument. */
  record Input(Span span) implements Expr {}

  record Name(String name, Span span) implements Expr {}

  record Self(Span span) implements Expr {}

  record Super(Span span) implements Expr {}

  record Unary(Prefix op, Expr operand, Span span) implements Expr {}

  record Binary(Infix op, Span operator, Expr left, Expr right, Span span) implements Expr {}

  record Assign(Expr target, Expr value, Span span) implements Expr {}

  /** {@code inl T e} or {@code inr T e}, where {@code T} is the type of the other side. */
  record Inject(boolean left, TypeExpr other, Expr value, Span span) implements Expr {}

  /** A call. Several arguments are written as a tuple, and {@code o.m(a)} applies a selection. */
  record Apply(Expr function, Expr argument, Span span) implements Expr {}

  /** {@code e.x}. */
  record Select(Expr target, Identifier label, Span span) implements Expr {}

  /** {@code e.1}, {@code e.2} and so on. */
  record Part(Expr target, int index, Span span) implements Expr {}

  /** Two parts or more. */
  record Tuple(List<Expr> parts, Span span) implements Expr {}

  /** A record: {@code {x = 1, y = 2}}. */
  record Labelled(List<Field> fields, Span span) implements Expr {}

  /** {@code (e : T)}. */
  record Ascribe(Expr value, TypeExpr type, Span span) implements Expr {}

  /** {@code begin ... end}, with two parts or more. */
  record Sequence(List<Expr> parts, Span span) implements Expr {}

  record If(Expr condition, Expr then, Expr otherwise, Span span) implements Expr {}

  record While(Expr condition, Expr body, Span span) implements Expr {}

  record Let(Binding binding, Expr body, Span span) implements Expr {}

  record Fun(Parameters parameters, Expr body, Span span) implements Expr {}

  record Case(Expr subject, Arm left, Arm right, Span span) implements Expr {}

  record Try(Expr body, Arm handler, Span span) implements Expr {}

  /** {@code new C(...)}, whose argument is written as a call's is. */
  record New(Identifier name, Expr argument, Span span) implements Expr {}

  /** One field of a record. */
  record Field(Identifier label, Expr value) {}

  /** A branch of {@code case}, or a handler. It has at most one parameter. */
  record Arm(Parameters parameters, Expr body) {}
}
