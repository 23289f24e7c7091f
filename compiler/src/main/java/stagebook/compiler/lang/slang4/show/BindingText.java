package stagebook.compiler.lang.slang4.show;

import static stagebook.compiler.lang.slang4.show.Doc.Gap.GAP;
import static stagebook.compiler.lang.slang4.show.Doc.Gap.NEW_LINE;
import static stagebook.compiler.lang.slang4.show.Doc.keyword;
import static stagebook.compiler.lang.slang4.show.Doc.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import stagebook.compiler.lang.slang4.typed.ClassType;
import stagebook.compiler.lang.slang4.typed.Routine;
import stagebook.compiler.lang.slang4.typed.Symbol;
import stagebook.compiler.lang.slang4.typed.Term;
import stagebook.compiler.lang.slang4.typed.Type;
import stagebook.compiler.lang.slang4.typed.TypedItem;
import stagebook.compiler.shape.Mark;
import stagebook.vm.base.Span;
import stagebook.vm.base.Words;

/** Prints what declares names: items, functions, and the forms that have a binding or an arm. */
record BindingText(TermText terms) {
  private static final Doc BLANK = text(" ");
  private static final Doc LET = Doc.of(keyword("let"), BLANK);

  static Doc program(Style style, List<TypedItem> items, List<Symbol> exports) {
    BindingText top = new BindingText(new TermText(style, Optional.empty()));
    Set<Symbol> exported = Set.copyOf(exports);
    return Doc.join(
        items.stream().map(item -> top.item(item, exported)).toList(), Doc.of(text(";"), NEW_LINE));
  }

  static Doc typed(Type type) {
    return text(" : " + type.fullText());
  }

  /** {@code area} for {@code Box.area}. */
  static String methodName(Symbol code) {
    return code.name().substring(code.name().indexOf('.') + 1);
  }

  private Doc item(TypedItem item, Set<Symbol> exports) {
    Function<Symbol, Doc> let =
        symbol -> exports.contains(symbol) ? Doc.of(keyword("export"), BLANK, LET) : LET;
    return switch (item) {
      case TypedItem.Evaluate(Term term) -> terms.of(term);
      case TypedItem.Define(Symbol global, Term value, Span span) ->
          Doc.from(span, let.apply(global), variable(global, value));
      case TypedItem.Functions(List<Routine> routines, Span span) ->
          Doc.of(let.apply(routines.getFirst().name()), functions(routines));
      case TypedItem.ClassDef declared -> Doc.from(item.span(), classDef(declared));
      case TypedItem.TypeDef(Type.Alias alias, Span span) ->
          Doc.from(
              span,
              keyword("type"),
              text(" " + alias.name() + " = " + alias.definition().fullText()));
      case TypedItem.Import(Symbol symbol, Span span) ->
          Doc.from(span, keyword("import"), BLANK, declared(symbol), imported(symbol));
    };
  }

  Doc let(Term.Let let) {
    Span head =
        let.value().span().isNone() || let.span().isNone()
            ? let.span()
            : let.span().to(let.value().span());
    return Doc.of(
        Doc.from(head, LET, variable(let.symbol(), let.value()), Doc.group(GAP, keyword("in"))),
        NEW_LINE,
        terms.of(let.body()));
  }

  Doc let(Term.LetFunctions let) {
    return Doc.of(
        Doc.group(LET, functions(let.routines()), GAP, keyword("in")),
        NEW_LINE,
        terms.of(let.body()));
  }

  Doc fun(Routine routine) {
    return withBody(
        Doc.of(keyword("fun"), BLANK, parameters(routine.parameters()), text(" ->")), routine);
  }

  Doc cases(Term.Case choice) {
    return Doc.of(
        terms.between("case", choice.subject(), "of"),
        NEW_LINE,
        arm(Doc.of(text("  "), keyword("inl")), choice.left()),
        NEW_LINE,
        arm(Doc.of(text("| "), keyword("inr")), choice.right()));
  }

  Doc attempt(Term.Try attempt) {
    return Doc.group(
        Doc.hanging(keyword("try"), terms.of(attempt.body())),
        GAP,
        arm(keyword("handle"), attempt.handler()));
  }

  private Doc arm(Doc start, Term.Arm arm) {
    Doc head = Doc.of(start, BLANK, parameters(List.of(arm.parameter())), text(" ->"));
    return Doc.from(arm.body().span(), Doc.indented(Doc.hanging(head, terms.of(arm.body()))));
  }

  /** A type is written where the value's own would not do. */
  private Doc variable(Symbol symbol, Term value) {
    boolean inferred = terms.style().isLifted() || isSame(symbol.type(), value.type());
    return Doc.hanging(
        Doc.of(declared(symbol), inferred ? Doc.NOTHING : typed(symbol.type()), text(" =")),
        terms.of(value));
  }

  @SuppressWarnings("ReferenceEquality") // Comparing the records could take exponential time.
  private static boolean isSame(Type declared, Type found) {
    return declared == found;
  }

  private Doc functions(List<Routine> routines) {
    List<Doc> all = new ArrayList<>();
    for (Routine routine : routines) {
      all.add(function(declared(routine.name()), routine.parameters(), routine));
    }
    return Doc.join(all, Doc.of(NEW_LINE, keyword("and"), BLANK));
  }

  private Doc function(Doc name, List<Symbol> parameters, Routine routine) {
    Doc result = Doc.group(Doc.indented(GAP, text(": " + written(routine.result()) + " =")));
    return Doc.from(
        routine.span(),
        withBody(Doc.of(name, Doc.indented(parameters(parameters), result)), routine));
  }

  /** The result of a lifted {@code fun} was written by nobody, and may be of any size. */
  private String written(Type type) {
    return terms.style().isLifted() ? type.text() : type.fullText();
  }

  private Doc withBody(Doc head, Routine routine) {
    Doc body = new TermText(terms.style(), Optional.of(routine.name())).of(routine.body());
    return Doc.hanging(
        head,
        terms
            .style()
            .remark(routine)
            .map(remark -> Doc.of(comment(remark), NEW_LINE, body))
            .orElse(body));
  }

  private static Doc comment(String remark) {
    List<Doc> words = new ArrayList<>(List.of(Doc.marked("(*", Mark.FAINT)));
    for (String word : Words.split(remark + " *)")) {
      words.add(Doc.group(Doc.indented(GAP, Doc.marked(word, Mark.FAINT))));
    }
    return Doc.join(words, Doc.NOTHING);
  }

  private Doc parameters(List<Symbol> symbols) {
    List<Doc> all = new ArrayList<>();
    for (Symbol symbol : symbols) {
      all.add(
          switch (symbol.kind()) {
            case SELF, CLOSURE, LINK -> terms.name(symbol, Span.NONE);
            default ->
                symbol.name().isEmpty()
                    ? text(symbols.size() > 1 ? "()" : "")
                    : Doc.of(declared(symbol), text(" : " + written(symbol.type())));
          });
    }
    return Doc.list("(", all, ")");
  }

  private Doc classDef(TypedItem.ClassDef declared) {
    ClassType type = declared.type();
    List<Doc> fields =
        type.fields().stream()
            .filter(field -> field.owner().equals(type))
            .map(field -> Doc.of(text(field.name()), typed(field.type())))
            .toList();
    List<Doc> methods = new ArrayList<>();
    for (Routine method : declared.methods()) {
      List<Symbol> all = method.parameters();
      Doc name = Doc.of(keyword("method"), text(" " + methodName(method.name())));
      methods.add(Doc.of(NEW_LINE, function(name, all.subList(1, all.size()), method)));
    }
    return Doc.group(
        keyword("class"),
        text(" " + type.name()),
        Doc.indented(Doc.list("(", fields, ")")),
        type.parent()
            .map(parent -> Doc.of(BLANK, keyword("extends"), text(" " + parent.name())))
            .orElse(Doc.NOTHING),
        Doc.indented(Doc.join(methods, Doc.NOTHING)),
        GAP,
        keyword("end"));
  }

  /** Nothing keeps the names of an import's parameters, and nothing depends on them. */
  private static Doc imported(Symbol symbol) {
    if (!symbol.isFunction()) {
      return typed(symbol.type());
    }
    Type.Arrow type = (Type.Arrow) symbol.type();
    List<Doc> parameters =
        IntStream.range(0, type.parameters().size())
            .mapToObj(at -> Doc.of(text("p" + (at + 1)), typed(type.parameters().get(at))))
            .toList();
    return Doc.of(Doc.list("(", parameters, ")"), typed(type.result()));
  }

  private Doc declared(Symbol symbol) {
    return terms.name(symbol, symbol.span());
  }
}
