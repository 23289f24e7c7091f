package stagebook.compiler.lang.slang4;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import stagebook.compiler.lang.slang4.advice.NameErrors;
import stagebook.compiler.lang.slang4.advice.TypeErrors;
import stagebook.compiler.lang.slang4.ast.FunctionDef;
import stagebook.compiler.lang.slang4.ast.Identifier;
import stagebook.compiler.lang.slang4.ast.Item;
import stagebook.compiler.lang.slang4.ast.Items;
import stagebook.compiler.lang.slang4.ast.Parameter;
import stagebook.compiler.lang.slang4.typed.ClassType;
import stagebook.compiler.lang.slang4.typed.Symbol;
import stagebook.vm.base.Job;

/** Lays out the fields and the method table of each class, before any expression is checked. */
final class Classes {
  private final TypeNames types;

  /** The classes of this text whose items the checker has not yet come to. */
  private final Set<ClassType> ahead = new HashSet<>();

  Classes(Items program, TypeNames types) {
    this.types = types;
    List<Item.ClassDef> written =
        program.list().stream()
            .filter(Item.ClassDef.class::isInstance)
            .map(Item.ClassDef.class::cast)
            .toList();
    List<ClassType> all = written.stream().map(each -> types.classNamed(each.name())).toList();
    ahead.addAll(all);
    written.forEach(this::layOut);
    // An override may mention a later class, so it is checked only when all have their parents.
    all.forEach(Classes::checkOverrides);
    ahead.addAll(all);
  }

  /** Says that the checker has come to a class's item. */
  ClassType reach(Item.ClassDef definition) {
    ClassType type = types.classNamed(definition.name());
    ahead.remove(type);
    return type;
  }

  /** The class after {@code new}. Its table is made by its item, so that must have run. */
  ClassType instantiated(Identifier name) {
    ClassType type = types.classNamed(name);
    if (ahead.contains(type)) {
      throw NameErrors.classAhead(
          name, type, "'new " + name.text() + "' must stand in it or after it");
    }
    return type;
  }

  private void layOut(Item.ClassDef definition) {
    Job.checkpoint();
    Optional<ClassType> parent = definition.parent().map(this::parent);
    ClassType type = reach(definition);
    List<ClassType.Field> fields = new ArrayList<>(parent.map(ClassType::fields).orElse(List.of()));
    List<ClassType.Method> table =
        new ArrayList<>(parent.map(ClassType::methods).orElse(List.of()));
    Map<String, Integer> numbers = new HashMap<>();
    table.forEach(method -> numbers.put(method.name(), numbers.size()));
    List<Identifier> members = new ArrayList<>();
    fields.forEach(field -> members.add(new Identifier(field.name(), field.span())));

    for (Parameter field : definition.fields().list()) {
      Identifier name = field.name();
      if (numbers.containsKey(name.text())) {
        throw NameErrors.twice(
            name, table.get(numbers.get(name.text())).code().span(), "members of " + type.name());
      }
      members.add(name);
      fields.add(new ClassType.Field(name.text(), types.meaning(field.type()), type, name.span()));
    }
    for (FunctionDef written : definition.methods()) {
      String name = written.name().text();
      members.add(written.name());
      Symbol code =
          new Symbol(
              type.name() + "." + name,
              Symbol.Kind.METHOD,
              types.signature(written),
              written.name().span());
      ClassType.Method method = new ClassType.Method(name, code, type);
      if (numbers.containsKey(name)) {
        table.set(numbers.get(name), method);
      } else {
        table.add(method);
      }
    }
    TypeNames.requireDistinct(members, "members of " + type.name());
    type.define(parent, fields, table);
  }

  private ClassType parent(Identifier name) {
    ClassType parent = types.classNamed(name);
    if (ahead.contains(parent)) {
      throw NameErrors.classAhead(name, parent, "a parent must be declared before its child");
    }
    return parent;
  }

  private static void checkOverrides(ClassType type) {
    List<ClassType.Method> inherited = type.parent().map(ClassType::methods).orElse(List.of());
    for (int at = 0; at < inherited.size(); at++) {
      ClassType.Method method = type.methods().get(at);
      if (!Subtyping.fits(method.type(), inherited.get(at).type())) {
        throw TypeErrors.badOverride(method, inherited.get(at));
      }
    }
  }
}
