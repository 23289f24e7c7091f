package stagebook.compiler.lang.slang4.show;

import static stagebook.compiler.lang.slang4.show.Doc.Gap.GAP;
import static stagebook.compiler.lang.slang4.show.Doc.keyword;
import static stagebook.compiler.lang.slang4.show.Doc.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import stagebook.compiler.lang.slang4.show.Style.Form;
import stagebook.compiler.lang.slang4.typed.Blueprint;
import stagebook.compiler.lang.slang4.typed.Naming;
import stagebook.compiler.lang.slang4.typed.Symbol;
import stagebook.compiler.lang.slang4.typed.Term;
import stagebook.compiler.lang.slang4.typed.Type;
import stagebook.compiler.shape.Cell;
import stagebook.compiler.shape.Mark;
import stagebook.vm.base.Job;
import stagebook.vm.base.Span;
import stagebook.vm.base.Words;

/**
 * Prints terms as Slang, in the dialect that has no closing {@code end}. The flag {@code last} says
 * that no operator follows, so that a form such as {@code if} needs no brackets.
 *
 * @param within the function in whose body the terms stand, if any
 */
record TermText(Style style, Optional<Symbol> within) {
  Doc of(Term term) {
    return operand(term, Binds.ANYTHING, true);
  }

  /** A name, linked to the place where it is written. */
  Doc name(Symbol symbol, Span span) {
    String name = spelling(symbol, style.names());
    return new Doc.Word(new Cell.Part(name, style.mark(symbol, within), "", span));
  }

  /** What lifting adds starts with a sign that no name has. */
  static String spelling(Symbol symbol, Naming names) {
    return switch (symbol.kind()) {
      case CLOSURE, LINK -> "@" + symbol.name();
      default -> names.of(symbol);
    };
  }

  private Doc operand(Term term, int needed, boolean last) {
    Job.checkpoint();
    return Binds.of(term) < needed || (Binds.isOpen(term) && !last)
        ? Doc.list("(", List.of(of(term)), ")")
        : term instanceof Term.Let ? bare(term, last) : Doc.from(term.span(), bare(term, last));
  }

  private Doc bare(Term term, boolean last) {
    BindingText bindings = new BindingText(this);
    return switch (term) {
      case Term.Constant constant -> constant(constant);
      case Term.Input input -> text("?");
      case Term.Variable variable -> name(variable.symbol(), variable.span());
      case Term.Unary unary ->
          Doc.of(text(unary.op().symbol), operand(unary.operand(), Binds.of(unary), last));
      case Term.Binary binary -> binary(binary, last);
      case Term.Print print -> prefixed(keyword("print"), print.value());
      case Term.Raise raise -> prefixed(keyword("raise"), raise.value());
      case Term.Ascribe ascribe ->
          Doc.list(
              "(", List.of(Doc.of(of(ascribe.value()), BindingText.typed(ascribe.type()))), ")");
      case Term.Sequence sequence ->
          Doc.group(keyword("begin"), steps(sequence), GAP, keyword("end"));
      case Term.If choice -> Doc.group(branches(choice));
      case Term.While loop -> branch(between("while", loop.condition(), "do"), loop.body());
      case Term.Let let -> bindings.let(let);
      case Term.LetFunctions let -> bindings.let(let);
      case Term.Fun fun -> bindings.fun(fun.routine());
      case Term.Case choice -> bindings.cases(choice);
      case Term.Try attempt -> bindings.attempt(attempt);
      case Term.Build build -> build(build, last);
      case Term.Field field when Binds.isPrefixed(field) ->
          Doc.of(keyword(field.label()), text(" "), operand(field.target(), Binds.UNARY, last));
      case Term.Field field -> Doc.of(target(field.target()), text("." + field.label()));
      case Term.Deref deref -> Doc.of(text("!"), operand(deref.ref(), Binds.SIMPLE, last));
      case Term.Read read -> {
        style.uses(Form.READ);
        yield Doc.of(text("!"), of(read.variable()));
      }
      case Term.Assign assign -> assignment(assign.ref(), assign.value(), last);
      case Term.Write write -> assignment(write.variable(), write.value(), last);
      case Term.Apply apply when style.isLifted() ->
          spelt(Form.APPLY, all(Term.prepend(apply.function(), apply.arguments())));
      case Term.Apply apply -> Doc.of(target(apply.function()), arguments(apply.arguments()));
      case Term.Send send -> send(send);
      case Term.Call call -> call(call);
      case Term.Captured captured -> through(Form.CAPTURE, "@closure", captured);
      case Term.Outer outer -> through(Form.LINK, path(outer.frame()), outer);
      case Term.Frame frame -> {
        style.uses(frame.links() == 0 ? Form.FRAME : Form.LINK);
        yield Doc.marked(path(frame), Mark.ADDED);
      }
    };
  }

  private Doc constant(Term.Constant constant) {
    Type type = constant.type().unfolded();
    if (type.isPointer()) {
      style.uses(Form.EMPTY);
      return Doc.marked("@empty", Mark.ADDED);
    }
    if (type.equals(Type.Basic.BOOL)) {
      return keyword(Boolean.toString(constant.value() != 0));
    }
    return text(type.equals(Type.Basic.UNIT) ? "()" : Integer.toString(constant.value()));
  }

  private Doc binary(Term.Binary binary, boolean last) {
    int level = binary.op().precedence();
    return Doc.hanging(
        Doc.of(operand(binary.left(), level, false), text(" " + binary.op().symbol)),
        operand(binary.right(), level + 1, last));
  }

  private Doc assignment(Term ref, Term value, boolean last) {
    return Doc.hanging(
        Doc.of(operand(ref, Binds.ANYTHING + 1, false), text(" :=")),
        operand(value, Binds.ANYTHING, last));
  }

  /** The grammar needs no brackets in {@code print (a + b)}, but a reader does. */
  private Doc prefixed(Doc word, Term value) {
    return Doc.of(
        word, text(" "), operand(value, Binds.isOpen(value) ? Binds.ATOM : Binds.UNARY, true));
  }

  Doc between(String before, Term term, String after) {
    return Doc.of(keyword(before), text(" "), Doc.indented(of(term)), text(" "), keyword(after));
  }

  private Doc steps(Term.Sequence sequence) {
    return Doc.indented(GAP, Doc.join(all(sequence.steps()), Doc.of(text(";"), GAP)));
  }

  /** A chain of {@code else if} stays at one depth. */
  private Doc branches(Term.If choice) {
    Doc first = branch(between("if", choice.condition(), "then"), choice.then());
    Doc rest =
        choice.otherwise() instanceof Term.If next
            ? Doc.from(next.span(), keyword("else"), text(" "), branches(next))
            : branch(keyword("else"), choice.otherwise());
    return Doc.of(first, GAP, rest);
  }

  /** A {@code begin} stays on the line that leads to it. */
  private Doc branch(Doc head, Term body) {
    return body instanceof Term.Sequence
        ? Doc.of(head, text(" "), of(body))
        : Doc.hanging(head, of(body));
  }

  private Doc build(Term.Build build, boolean last) {
    List<Term> values = build.values();
    return switch (build.blueprint()) {
      case Blueprint.OfRef ref ->
          Doc.of(keyword("ref"), text(" "), operand(values.getFirst(), Binds.SIMPLE, last));
      case Blueprint.OfTuple tuple -> Doc.list("(", all(values), ")");
      case Blueprint.OfRecord labelled ->
          Doc.list(
              "{",
              IntStream.range(0, values.size())
                  .mapToObj(
                      at -> Doc.hanging(text(labelled.fields().get(at) + " ="), of(values.get(at))))
                  .toList(),
              "}");
      case Blueprint.OfSum sum ->
          injection(sum.left(), (Type.Sum) build.type().unfolded(), values.getLast());
      case Blueprint.OfInstance instance when style.isLifted() -> spelt(Form.OBJECT, all(values));
      case Blueprint.OfInstance instance ->
          Doc.of(
              keyword("new"),
              text(" " + instance.type().name()),
              arguments(values.subList(1, values.size())));
      case Blueprint.OfClosure closure -> spelt(Form.CLOSE, contents(build));
      case Blueprint.OfTable table -> spelt(Form.TABLE, contents(build));
    };
  }

  private List<Doc> contents(Term.Build build) {
    Stream<Doc> code = build.blueprint().code().stream().map(entry -> name(entry, entry.span()));
    return Stream.concat(code, all(build.values()).stream()).toList();
  }

  /** The value is bracketed unless it is an atom, since the type would take a {@code ref} in. */
  private Doc injection(boolean left, Type.Sum type, Term value) {
    Type other = left ? type.right() : type.left();
    boolean compound =
        other instanceof Type.Sum || other instanceof Type.Product || other instanceof Type.Arrow;
    String written = compound ? "(" + other.fullText() + ")" : other.fullText();
    return Doc.of(
        keyword(left ? "inl" : "inr"), text(" " + written + " "), operand(value, Binds.ATOM, true));
  }

  private Doc send(Term.Send send) {
    if (!style.isLifted()) {
      return Doc.of(target(send.receiver()), text("." + send.name()), arguments(send.arguments()));
    }
    List<Doc> parts =
        new ArrayList<>(List.of(of(send.receiver()), text(send.index() + ":" + send.name())));
    parts.addAll(all(send.arguments()));
    return spelt(Form.SEND, parts);
  }

  private Doc call(Term.Call call) {
    List<Term> all = call.arguments();
    return style.isLifted()
        ? Doc.of(name(call.function(), Span.NONE), arguments(all))
        : Doc.of(
            keyword("super"),
            text("." + BindingText.methodName(call.function())),
            arguments(all.subList(1, all.size())));
  }

  /** What a selection or an argument follows. {@code !r.x} would select from {@code r}. */
  private Doc target(Term term) {
    return operand(term, Binds.of(term) == Binds.SIMPLE ? Binds.ATOM : Binds.APPLICATION, false);
  }

  private Doc arguments(List<Term> terms) {
    boolean none =
        terms.size() == 1
            && terms.getFirst() instanceof Term.Constant constant
            && constant.type().equals(Type.Basic.UNIT);
    return Doc.list("(", none ? List.of() : all(terms), ")");
  }

  private Doc spelt(Form form, List<Doc> parts) {
    style.uses(form);
    return Doc.of(Doc.marked("@" + Words.lower(form), Mark.ADDED), Doc.list("(", parts, ")"));
  }

  private Doc through(Form form, String path, Term.Name variable) {
    style.uses(form);
    return new Doc.Word(
        new Cell.Part(
            path + "." + style.names().of(variable.symbol()), Mark.ADDED, "", variable.span()));
  }

  private static String path(Term.Frame frame) {
    return frame.links() == 0
        ? "@frame"
        : frame.links() <= 3
            ? "@link" + ".link".repeat(frame.links() - 1)
            : "@link^" + frame.links();
  }

  private List<Doc> all(List<Term> terms) {
    List<Doc> docs = new ArrayList<>();
    for (Term term : terms) {
      docs.add(of(term));
    }
    return docs;
  }
}
