package stagebook.compiler.lang.slang4;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import stagebook.compiler.lang.slang4.advice.NameErrors;
import stagebook.compiler.lang.slang4.ast.FunctionDef;
import stagebook.compiler.lang.slang4.ast.Identifier;
import stagebook.compiler.lang.slang4.ast.Item;
import stagebook.compiler.lang.slang4.ast.Items;
import stagebook.compiler.lang.slang4.ast.Parameter;
import stagebook.compiler.lang.slang4.ast.Parameters;
import stagebook.compiler.lang.slang4.ast.TypeExpr;
import stagebook.compiler.lang.slang4.typed.ClassType;
import stagebook.compiler.lang.slang4.typed.Type;
import stagebook.vm.base.Job;
import stagebook.vm.base.Span;

/**
 * The names of types and classes, which are visible in the whole text, and what written types mean.
 */
final class TypeNames {
  private final Map<String, Type> known = new HashMap<>();

  /** Declares every name first, so that each definition may mention any of them. */
  TypeNames(Items program, Map<String, Type> earlier) {
    known.putAll(earlier);
    known.putAll(Map.of("int", Type.Basic.INT, "bool", Type.Basic.BOOL, "unit", Type.Basic.UNIT));
    List<Identifier> declared = new ArrayList<>();
    List<Item.TypeDef> abbreviations = new ArrayList<>();
    for (Item item : program.list()) {
      if (item instanceof Item.TypeDef definition) {
        declared.add(definition.name());
        abbreviations.add(definition);
        known.put(definition.name().text(), new Type.Alias(definition.name().text()));
      } else if (item instanceof Item.ClassDef definition) {
        Identifier name = definition.name();
        declared.add(name);
        known.put(name.text(), new ClassType(name.text(), name.span()));
      }
    }
    requireDistinct(declared, "types and classes of this program");
    abbreviations.forEach(this::define);
  }

  static void requireDistinct(List<Identifier> names, String among) {
    Map<String, Identifier> seen = new HashMap<>();
    for (Identifier name : names) {
      Identifier first = seen.putIfAbsent(name.text(), name);
      if (first != null) {
        throw NameErrors.twice(name, first.span(), among);
      }
    }
  }

  static void requireDistinct(Parameters parameters, Span function) {
    Set<String> seen = new HashSet<>();
    for (Parameter parameter : parameters.list()) {
      if (!seen.add(parameter.name().text())) {
        throw NameErrors.parameterTwice(function, parameter.name());
      }
    }
  }

  Type named(String name, Span span) {
    Type type = known.get(name);
    if (type == null) {
      throw NameErrors.unknownType(name, span, known.keySet());
    }
    return type;
  }

  boolean isClass(String name) {
    return known.get(name) instanceof ClassType;
  }

  ClassType classNamed(Identifier name) {
    if (known.containsKey(name.text())
        && named(name.text(), name.span()).unfolded() instanceof ClassType found) {
      return found;
    }
    throw NameErrors.unknownClass(name, known);
  }

  Type meaning(TypeExpr written) {
    Job.checkpoint();
    return switch (written) {
      case TypeExpr.Named name -> named(name.name(), name.span());
      case TypeExpr.Ref ref -> new Type.Ref(meaning(ref.content()));
      case TypeExpr.Product product -> new Type.Product(meanings(product.parts()));
      case TypeExpr.Sum sum -> new Type.Sum(meaning(sum.left()), meaning(sum.right()));
      case TypeExpr.Arrow arrow ->
          new Type.Arrow(meanings(arrow.parameters()), meaning(arrow.result()));
      case TypeExpr.Labelled record -> {
        List<Identifier> labels = record.fields().stream().map(Parameter::name).toList();
        requireDistinct(labels, "labels of this record");
        yield new Type.Labelled(
            labels.stream().map(Identifier::text).toList(),
            meanings(record.fields().stream().map(Parameter::type).toList()));
      }
    };
  }

  /** {@code ()} is one parameter of type unit. */
  List<Type> meanings(Parameters parameters) {
    return parameters.list().isEmpty()
        ? List.of(Type.Basic.UNIT)
        : meanings(parameters.list().stream().map(Parameter::type).toList());
  }

  Type.Arrow signature(FunctionDef function) {
    return new Type.Arrow(meanings(function.parameters()), meaning(function.result()));
  }

  private List<Type> meanings(List<TypeExpr> written) {
    List<Type> types = new ArrayList<>();
    for (TypeExpr type : written) {
      types.add(meaning(type));
    }
    return List.copyOf(types);
  }

  /** A circle of bare names is refused as it closes, so unfolding always ends. */
  private void define(Item.TypeDef definition) {
    Type.Alias alias = (Type.Alias) named(definition.name().text(), definition.span());
    Type meaning = meaning(definition.type());
    for (Type link = meaning; link instanceof Type.Alias next; link = next.definition()) {
      if (next.equals(alias)) {
        throw NameErrors.circular(definition.name());
      }
    }
    alias.define(meaning);
  }
}
