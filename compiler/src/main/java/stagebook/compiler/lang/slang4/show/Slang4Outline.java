package stagebook.compiler.lang.slang4.show;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import stagebook.compiler.lang.slang4.ast.Binding;
import stagebook.compiler.lang.slang4.ast.Expr;
import stagebook.compiler.lang.slang4.ast.FunctionDef;
import stagebook.compiler.lang.slang4.ast.Item;
import stagebook.compiler.lang.slang4.ast.Items;
import stagebook.compiler.lang.slang4.ast.Parameter;
import stagebook.compiler.lang.slang4.ast.TypeExpr;
import stagebook.compiler.lang.slang4.typed.Type;
import stagebook.compiler.shape.Tree;
import stagebook.compiler.shape.Tree.Node;
import stagebook.vm.base.Job;
import stagebook.vm.base.Span;

/** Draws up the abstract tree for views. A written type is part of its owner's text, not a node. */
public final class Slang4Outline {
  private final Function<Expr, Optional<Type>> types;

  private Slang4Outline(Function<Expr, Optional<Type>> types) {
    this.types = types;
  }

  public static Node of(Items items) {
    return new Slang4Outline(expr -> Optional.empty()).program(items);
  }

  public static Tree typed(Items items, Function<Expr, Optional<Type>> types) {
    return new Tree("Typed tree", new Slang4Outline(types).program(items), "type");
  }

  private Node program(Items items) {
    return Node.of("Program", "", items.span(), items.list().stream().map(this::item).toList());
  }

  private Node item(Item item) {
    Span span = item.span();
    return switch (item) {
      case Item.Evaluate evaluate -> expr(evaluate.expr());
      case Item.Let let ->
          Node.of(let.exported() ? "Export" : "Declare", "", span, binding(let.binding()));
      case Item.TypeDef type ->
          Node.of("Type", type.name().text() + " = " + text(type.type()), span, List.of());
      case Item.Import named -> {
        String parameters = named.parameters().map(given -> bracketed(given.list())).orElse("");
        yield Node.of(
            "Import",
            named.name().text() + parameters + " : " + text(named.type()),
            span,
            List.of());
      }
      case Item.ClassDef named -> {
        String parent = named.parent().map(name -> " extends " + name.text()).orElse("");
        yield Node.of(
            "Class",
            named.name().text() + bracketed(named.fields().list()) + parent,
            span,
            named.methods().stream().map(method -> function("Method", method)).toList());
      }
    };
  }

  private List<Node> binding(Binding binding) {
    return switch (binding) {
      case Binding.OfValue variable -> {
        String declared = variable.type().map(type -> " : " + text(type)).orElse("");
        yield List.of(
            owner(
                "Variable",
                variable.name().text() + declared,
                variable.name().span(),
                variable.value()));
      }
      case Binding.OfFunctions group ->
          group.functions().stream().map(function -> function("Function", function)).toList();
    };
  }

  private Node function(String kind, FunctionDef function) {
    String heading = function.name().text() + bracketed(function.parameters().list());
    return Node.of(
        kind,
        heading + " : " + text(function.result()),
        function.span(),
        List.of(expr(function.body())));
  }

  private Node expr(Expr expr) {
    Job.checkpoint();
    return switch (expr) {
      case Expr.Int number -> node(expr, "Integer", Integer.toString(number.value()));
      case Expr.Bool truth -> node(expr, "Boolean", Boolean.toString(truth.value()));
      case Expr.Unit unit -> node(expr, "Unit", "");
      case Expr.Input input -> node(expr, "Input", "");
      case Expr.Name name -> node(expr, "Name", name.name());
      case Expr.Self self -> node(expr, "Self", "");
      case Expr.Super parent -> node(expr, "Super", "");
      case Expr.Unary unary -> node(expr, "UnaryOp", unary.op().symbol, expr(unary.operand()));
      case Expr.Binary binary ->
          node(expr, "Op", binary.op().symbol, expr(binary.left()), expr(binary.right()));
      case Expr.Assign assign ->
          node(expr, "Assign", "", expr(assign.target()), expr(assign.value()));
      case Expr.Inject inject ->
          node(expr, inject.left() ? "Inl" : "Inr", text(inject.other()), expr(inject.value()));
      case Expr.Apply apply ->
          node(expr, "Apply", "", expr(apply.function()), expr(apply.argument()));
      case Expr.Select select -> node(expr, "Select", select.label().text(), expr(select.target()));
      case Expr.Part part ->
          node(expr, "Part", Integer.toString(part.index()), expr(part.target()));
      case Expr.Tuple tuple -> node(expr, "Tuple", "", all(tuple.parts(), this::expr));
      case Expr.Labelled labelled -> node(expr, "Record", "", all(labelled.fields(), this::field));
      case Expr.Ascribe ascribe ->
          node(expr, "Ascribe", text(ascribe.type()), expr(ascribe.value()));
      case Expr.Sequence sequence -> node(expr, "Seq", "", all(sequence.parts(), this::expr));
      case Expr.If choice ->
          node(
              expr,
              "If",
              "",
              expr(choice.condition()),
              expr(choice.then()),
              expr(choice.otherwise()));
      case Expr.While loop -> node(expr, "While", "", expr(loop.condition()), expr(loop.body()));
      case Expr.Let let -> {
        List<Node> parts = new ArrayList<>(binding(let.binding()));
        parts.add(expr(let.body()));
        yield node(expr, "Let", "", parts.toArray(Node[]::new));
      }
      case Expr.Fun fun -> node(expr, "Fun", bracketed(fun.parameters().list()), expr(fun.body()));
      case Expr.Case cases ->
          node(
              expr,
              "Case",
              "",
              expr(cases.subject()),
              arm("inl ", cases.left()),
              arm("inr ", cases.right()));
      case Expr.Try attempt ->
          node(expr, "Try", "", expr(attempt.body()), arm("handle ", attempt.handler()));
      case Expr.New object -> node(expr, "New", object.name().text(), expr(object.argument()));
    };
  }

  private Node field(Expr.Field field) {
    return owner("Field", field.label().text(), field.label().span(), field.value());
  }

  private Node arm(String word, Expr.Arm arm) {
    return owner(
        "Arm", word + bracketed(arm.parameters().list()), arm.parameters().span(), arm.body());
  }

  /** A node that is no expression itself, and ends with one. */
  private Node owner(String kind, String detail, Span start, Expr part) {
    return Node.of(kind, detail, start.to(part.span()), List.of(expr(part)));
  }

  private Node node(Expr expr, String kind, String detail, Node... parts) {
    return Node.of(kind, detail, expr.span(), List.of(parts))
        .withNote(types.apply(expr).map(Type::text).orElse(""));
  }

  private static <T> Node[] all(List<T> parts, Function<T, Node> draw) {
    return parts.stream().map(draw).toArray(Node[]::new);
  }

  private static String bracketed(List<Parameter> parameters) {
    List<String> each =
        parameters.stream().map(one -> one.name().text() + " : " + text(one.type())).toList();
    return "(" + String.join(", ", each) + ")";
  }

  private static String text(TypeExpr type) {
    return unresolved(type).text();
  }

  /** The type as it is written: enough to print it, with every name left as a name. */
  private static Type unresolved(TypeExpr type) {
    return switch (type) {
      case TypeExpr.Named named -> new Type.Alias(named.name());
      case TypeExpr.Ref ref -> new Type.Ref(unresolved(ref.content()));
      case TypeExpr.Product product -> new Type.Product(unresolved(product.parts()));
      case TypeExpr.Sum sum -> new Type.Sum(unresolved(sum.left()), unresolved(sum.right()));
      case TypeExpr.Labelled labelled ->
          new Type.Labelled(
              labelled.fields().stream().map(field -> field.name().text()).toList(),
              unresolved(labelled.fields().stream().map(Parameter::type).toList()));
      case TypeExpr.Arrow arrow ->
          new Type.Arrow(unresolved(arrow.parameters()), unresolved(arrow.result()));
    };
  }

  private static List<Type> unresolved(List<TypeExpr> types) {
    return types.stream().map(Slang4Outline::unresolved).toList();
  }
}
