package stagebook.compiler.lang.slang4;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import stagebook.compiler.lang.slang4.advice.TypeErrors;
import stagebook.compiler.lang.slang4.ast.Binding;
import stagebook.compiler.lang.slang4.ast.Expr;
import stagebook.compiler.lang.slang4.ast.FunctionDef;
import stagebook.compiler.lang.slang4.ast.Identifier;
import stagebook.compiler.lang.slang4.ast.Item;
import stagebook.compiler.lang.slang4.ast.Items;
import stagebook.compiler.lang.slang4.ast.Parameters;
import stagebook.compiler.lang.slang4.typed.Checked;
import stagebook.compiler.lang.slang4.typed.ClassType;
import stagebook.compiler.lang.slang4.typed.Routine;
import stagebook.compiler.lang.slang4.typed.Symbol;
import stagebook.compiler.lang.slang4.typed.Type;
import stagebook.compiler.lang.slang4.typed.TypedItem;

/** Checks a program's items in order. Each one's names are visible in those after it. */
public final class ItemChecker {
  private final Scopes scopes;
  private final TypeNames types;
  private final Classes classes;
  private final TypeChecker expressions;
  private final List<Symbol> shared = new ArrayList<>();

  private ItemChecker(Level level, Items program, Visible earlier) {
    types = new TypeNames(program, earlier.types());
    scopes = new Scopes(earlier, types);
    classes = new Classes(program, types);
    expressions = new TypeChecker(level, scopes, types, classes);
  }

  public static Checked check(Level level, Items program, Visible earlier) {
    ItemChecker checker = new ItemChecker(level, program, earlier);
    List<TypedItem> items = program.list().stream().map(checker::item).toList();
    return new Checked(items, checker.shared(), checker.expressions.typesOfExpressions());
  }

  private TypedItem item(Item item) {
    return switch (item) {
      case Item.Evaluate(Expr expr) -> new TypedItem.Evaluate(expressions.check(expr));
      case Item.Let let -> binding(let);
      case Item.TypeDef definition ->
          new TypedItem.TypeDef(
              (Type.Alias) types.named(definition.name().text(), item.span()), item.span());
      case Item.ClassDef definition -> methods(definition);
      case Item.Import imported -> {
        Symbol symbol = scopes.declare(symbolOf(imported));
        shared.add(symbol);
        yield new TypedItem.Import(symbol, item.span());
      }
    };
  }

  private TypedItem binding(Item.Let let) {
    TypedItem item =
        switch (let.binding()) {
          case Binding.OfValue variable -> {
            TypeChecker.Declared declared = expressions.declare(variable, Symbol.Kind.GLOBAL);
            yield new TypedItem.Define(declared.symbol(), declared.value(), let.span());
          }
          case Binding.OfFunctions functions ->
              new TypedItem.Functions(expressions.declare(functions), let.span());
        };
    if (let.exported()) {
      shared.addAll(item.declared());
    }
    return item;
  }

  private TypedItem methods(Item.ClassDef definition) {
    ClassType type = classes.reach(definition);
    List<Routine> methods = new ArrayList<>();
    for (FunctionDef method : definition.methods()) {
      Symbol code = type.methods().get(type.methodIndex(method.name().text())).code();
      Symbol self = new Symbol(Scopes.SELF, Symbol.Kind.SELF, type, method.name().span());
      methods.add(expressions.routine(code, List.of(self), method));
    }
    return new TypedItem.ClassDef(type, methods, definition.span());
  }

  private Symbol symbolOf(Item.Import imported) {
    Identifier name = imported.name();
    Type type = types.meaning(imported.type());
    if (imported.parameters().isEmpty()) {
      return new Symbol(name.text(), Symbol.Kind.IMPORTED_GLOBAL, type, name.span());
    }
    Parameters parameters = imported.parameters().get();
    TypeNames.requireDistinct(parameters, name.span());
    Type.Arrow arrow = new Type.Arrow(types.meanings(parameters), type);
    return new Symbol(name.text(), Symbol.Kind.IMPORTED_FUNCTION, arrow, name.span());
  }

  /** Modules are matched by names and by written types, so each must be unique and writable. */
  private List<Symbol> shared() {
    TypeNames.requireDistinct(
        shared.stream().map(symbol -> new Identifier(symbol.name(), symbol.span())).toList(),
        "imports and exports of this module");
    for (Symbol symbol : shared) {
      requirePortable(symbol, symbol.type(), Collections.newSetFromMap(new IdentityHashMap<>()));
    }
    return List.copyOf(shared);
  }

  private static void requirePortable(Symbol symbol, Type type, Set<Type> seen) {
    if (type instanceof ClassType || type.equals(Type.Basic.NEVER)) {
      throw TypeErrors.notPortable(symbol, type);
    }
    if (seen.add(type)) {
      type.components().forEach(part -> requirePortable(symbol, part, seen));
    }
  }
}
