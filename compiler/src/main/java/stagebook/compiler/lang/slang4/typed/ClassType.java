package stagebook.compiler.lang.slang4.typed;

import java.util.List;
import java.util.Optional;
import stagebook.vm.base.Span;

/** A class. Its name is visible in the whole text, so it gets its members after it is made. */
public final class ClassType implements Type {
  /** A field, and the class that declares it. */
  public record Field(String name, Type type, ClassType owner, Span span) {}

  /** An entry of the method table: the code that runs, and the class in whose text that stands. */
  public record Method(String name, Symbol code, ClassType owner) {
    /** Its type, without {@code self}. */
    public Type.Arrow type() {
      return (Type.Arrow) code.type();
    }
  }

  private final String name;
  private final Symbol table;
  private Optional<ClassType> parent = Optional.empty();
  private List<Field> fields = List.of();
  private List<Method> methods = List.of();

  public ClassType(String name, Span span) {
    this.name = name;
    this.table = new Symbol(name, Symbol.Kind.TABLE, new Type.Product(List.of()), span);
  }

  public void define(Optional<ClassType> extended, List<Field> allFields, List<Method> allMethods) {
    parent = extended;
    fields = List.copyOf(allFields);
    methods = List.copyOf(allMethods);
  }

  public String name() {
    return name;
  }

  /** The global that holds its method table. */
  public Symbol table() {
    return table;
  }

  public Optional<ClassType> parent() {
    return parent;
  }

  /** Its parent's, and then its own. */
  public List<Field> fields() {
    return fields;
  }

  /** In the order of the table: its parent's first, and an override in the place of the old one. */
  public List<Method> methods() {
    return methods;
  }

  /** Where a field is among {@link #fields}, or -1. */
  public int fieldIndex(String field) {
    return fields.stream().map(Field::name).toList().indexOf(field);
  }

  /** Where a method is among {@link #methods}, or -1. */
  public int methodIndex(String method) {
    return methods.stream().map(Method::name).toList().indexOf(method);
  }
}
