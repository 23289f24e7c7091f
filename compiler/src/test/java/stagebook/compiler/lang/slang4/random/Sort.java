package stagebook.compiler.lang.slang4.random;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The generator's own idea of a type, so that it shares no mistake with the checker. */
sealed interface Sort {
  /** As a program writes it, in brackets if it has parts. */
  String text();

  /** The basic types, and the two recursive ones that every program with a heap declares. */
  enum Named implements Sort {
    INT("int"),
    BOOL("bool"),
    UNIT("unit"),
    LIST("list"),
    NODE("node");

    private final String text;

    Named(String text) {
      this.text = text;
    }

    @Override
    public String text() {
      return text;
    }

    /** The left side of each sum ends the recursion. A node's ref can close a cycle. */
    @Override
    public Sort unfolded() {
      return switch (this) {
        case LIST -> new Sum(UNIT, new Tuple(List.of(INT, LIST)));
        case NODE -> new Labelled(List.of(INT, new Ref(new Sum(UNIT, NODE))));
        default -> this;
      };
    }
  }

  record Ref(Sort content) implements Sort {
    @Override
    public String text() {
      return content.text() + " ref";
    }
  }

  record Tuple(List<Sort> parts) implements Sort {
    @Override
    public String text() {
      return joined(parts, " * ");
    }
  }

  /** A record, whose labels are p0, p1 and so on. */
  record Labelled(List<Sort> parts) implements Sort {
    @Override
    public String text() {
      return IntStream.range(0, parts.size())
          .mapToObj(at -> "p" + at + " : " + parts.get(at).text())
          .collect(Collectors.joining(", ", "{", "}"));
    }
  }

  record Sum(Sort left, Sort right) implements Sort {
    @Override
    public String text() {
      return joined(List.of(left, right), " + ");
    }
  }

  record Arrow(List<Sort> parameters, Sort result) implements Sort {
    @Override
    public String text() {
      return "(" + joined(parameters, ", ") + " -> " + result.text() + ")";
    }
  }

  /** A class, with its inherited members too. */
  final class Instance implements Sort {
    final Map<String, Sort> fields = new LinkedHashMap<>();
    final Map<String, Arrow> methods = new LinkedHashMap<>();
    final Optional<Instance> parent;
    private final String name;

    Instance(String name, Optional<Instance> parent) {
      this.name = name;
      this.parent = parent;
      parent.ifPresent(inherited -> fields.putAll(inherited.fields));
      parent.ifPresent(inherited -> methods.putAll(inherited.methods));
    }

    @Override
    public String text() {
      return name;
    }

    boolean descendsFrom(Sort other) {
      return equals(other) || parent.filter(above -> above.descendsFrom(other)).isPresent();
    }
  }

  default Sort unfolded() {
    return this;
  }

  private static String joined(List<Sort> sorts, String separator) {
    return sorts.stream().map(Sort::text).collect(Collectors.joining(separator, "(", ")"));
  }
}
