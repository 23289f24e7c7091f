package stagebook.compiler.lang.microc.show;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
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
  private final Names names;
  private final Function<Expr, Base> types;
  private final Context context;

  private MicroCDerivation(Names names, Function<Expr, Base> types, Context context) {
    this.names = names;
    this.types = types;
    this.context = context;
  }

  public static List<Typing> of(Unit unit, Names names, Function<Expr, Base> types) {
    List<String> bindings = new ArrayList<>();
    names.uses().values().stream()
        .filter(variable -> !names.locals().containsKey(variable))
        .map(MicroCDerivation::binding)
        .distinct()
        .sorted()
        .forEach(bindings::add);
    names.functions().values().stream()
        .filter(function -> !function.name().equals(FunctionDef.CELL))
        .forEach(function -> bindings.add(function.name() + " : " + typeOf(function)));
    Context globals = Context.EMPTY.with(bindings);
    MicroCDerivation top = new MicroCDerivation(names, types, globals);
    List<Typing> parts = new ArrayList<>();
    for (Node item : unit.items()) {
      if (item instanceof FunctionDef function) {
        parts.addAll(
            new MicroCDerivation(names, types, inside(function, globals))
                .all(function.body().body()));
      } else {
        parts.addAll(top.all(List.of(item)));
      }
    }
    unit.result().map(top::derive).ifPresent(parts::add);
    return parts;
  }

  private static Context inside(FunctionDef function, Context globals) {
    List<String> bindings = new ArrayList<>(List.of("return : " + function.returns()));
    function.walk(
        node -> {
          if (node instanceof Declaration variable) {
            bindings.add(binding(variable));
          }
        });
    return globals.with(bindings);
  }

  private static String binding(Declaration variable) {
    return variable.name() + " : " + variable.type().declare("");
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
    List<? extends Node> parts = node.parts();
    switch (node) {
      case Expr.Name name -> premises.add(lookup(name.name(), types.apply(name).name()));
      case Expr.Call call ->
          premises.add(
              lookup(
                  call.function(),
                  typeOf(Objects.requireNonNull(names.functions().get(call.function())))));
      case Stmt.Return exit ->
          premises.add(lookup("return", exit.value().map(types).orElse(Base.VOID).name()));
      default -> {}
    }
    premises.addAll(all(parts));
    String type = node instanceof Expr expr ? types.apply(expr).name() : "ok";
    return new Typing(rule(node), context, node.span(), type, premises, false);
  }

  private Judgement lookup(String name, String type) {
    return new Judgement.Lookup(name, type, context);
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
