package stagebook.compiler.lang.microc.show;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import stagebook.compiler.lang.c.Declaration;
import stagebook.compiler.lang.c.Expr;
import stagebook.compiler.lang.c.FunctionDef;
import stagebook.compiler.lang.c.Names;
import stagebook.compiler.lang.c.Node;
import stagebook.compiler.lang.c.Stmt;
import stagebook.compiler.lang.c.Type.Base;
import stagebook.compiler.lang.c.Unit;
import stagebook.compiler.lang.microc.TypeChecker;
import stagebook.compiler.program.Judgement;
import stagebook.compiler.program.Judgement.Context;
import stagebook.compiler.program.Judgement.Typing;
import stagebook.vm.base.Job;

/** The rules that accept each statement of a text with types. A statement has the type "ok". */
public final class MicroCDerivation {
  private record Binding(String name, String type) {}

  private final Names names;
  private final Function<Expr, Base> types;
  private final Context context;

  private MicroCDerivation(Names names, Function<Expr, Base> types, Node whole) {
    this.names = names;
    this.types = types;
    this.context = contextOf(whole);
  }

  public static List<Typing> of(Unit unit, Names names, Function<Expr, Base> types) {
    List<Typing> parts = new ArrayList<>();
    for (Node item : Stream.concat(unit.items().stream(), unit.result().stream()).toList()) {
      parts.addAll(
          new MicroCDerivation(names, types, item)
              .all(item instanceof FunctionDef function ? function.body().body() : List.of(item)));
    }
    return parts;
  }

  /** Only the names that a function or a bare statement uses, or it would fill the screen. */
  private Context contextOf(Node whole) {
    Set<String> bindings = new LinkedHashSet<>();
    whole.walk(
        node -> lookup(node).ifPresent(name -> bindings.add(name.name() + " : " + name.type())));
    return Context.EMPTY.with(List.copyOf(bindings));
  }

  /** The name that a rule looks up, with its type. */
  private Optional<Binding> lookup(Node node) {
    return Optional.ofNullable(
        switch (node) {
          case Expr.Name name -> new Binding(name.name(), types.apply(name).name());
          case Expr.Call call ->
              new Binding(
                  call.function(),
                  typeOf(Objects.requireNonNull(names.functions().get(call.function()))));
          case Stmt.Return exit ->
              new Binding("return", exit.value().map(types).orElse(Base.VOID).name());
          default -> null;
        });
  }

  private static String typeOf(FunctionDef function) {
    List<String> parameters =
        function.parameters().stream().map(parameter -> parameter.type().declare("")).toList();
    return "(" + String.join(", ", parameters) + ") -> " + TypeChecker.resultOf(function).name();
  }

  /** Declarations are in the context, and nobody wrote a missing 'else'. */
  private List<Typing> all(List<? extends Node> nodes) {
    List<Typing> found = new ArrayList<>();
    for (Node node : nodes) {
      if (!(node instanceof Declaration) && !node.span().code().isEmpty()) {
        found.add(derive(node));
      }
    }
    return found;
  }

  private Typing derive(Node node) {
    Job.checkpoint();
    List<Judgement> premises = new ArrayList<>();
    lookup(node)
        .ifPresent(
            found -> premises.add(new Judgement.Lookup(found.name(), found.type(), context)));
    premises.addAll(all(node.parts()));
    String type = node instanceof Expr expr ? types.apply(expr).name() : "ok";
    return new Typing(rule(node), context, node.span(), type, premises, false);
  }

  private static String rule(Node node) {
    return switch (node) {
      case Expr.Constant constant -> "int";
      case Expr.Truth truth -> "bool";
      case Expr.Name name -> "var";
      case Expr.Negate negate -> "neg";
      case Expr.Print print -> print.function();
      case Expr.Binary binary ->
          switch (binary.op()) {
            case ADD, SUBTRACT, MULTIPLY, DIVIDE, REMAINDER -> "arith";
            case LESS, AT_MOST, GREATER, AT_LEAST -> "compare";
            case EQUAL, NOT_EQUAL -> "equal";
            case AND, OR -> "logic";
          };
      case Stmt.Evaluate evaluate -> "expr";
      default -> node.getClass().getSimpleName().toLowerCase(Locale.ROOT);
    };
  }
}
