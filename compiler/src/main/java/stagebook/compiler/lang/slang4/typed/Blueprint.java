package stagebook.compiler.lang.slang4.typed;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import stagebook.vm.base.Span;
import stagebook.vm.code.ObjectLayout;
import stagebook.vm.code.Tagged;

/** What a heap object is made of: any {@link #code} addresses, and then its values. */
public sealed interface Blueprint extends ObjectLayout {
  /** The kind in its header. */
  default int kind() {
    return this instanceof OfRef ? Tagged.RF : this instanceof OfClosure ? Tagged.CL : Tagged.TU;
  }

  /** The functions whose addresses are its first fields. */
  default List<Symbol> code() {
    return List.of();
  }

  record OfRef(Span span) implements Blueprint {
    @Override
    public String title() {
      return "ref";
    }

    @Override
    public List<String> fields() {
      return List.of("contents");
    }
  }

  record OfTuple(int size, Span span) implements Blueprint {
    @Override
    public String title() {
      return size == 2 ? "pair" : "tuple";
    }

    @Override
    public List<String> fields() {
      return IntStream.rangeClosed(1, size).mapToObj(part -> "." + part).toList();
    }
  }

  record OfRecord(List<String> fields, Span span) implements Blueprint {
    @Override
    public String title() {
      return "record";
    }
  }

  /** A pair of a tag, which is 1 for {@code inl} and 0 for {@code inr}, and a value. */
  record OfSum(boolean left, Span span) implements Blueprint {
    @Override
    public String title() {
      return left ? "inl" : "inr";
    }

    @Override
    public List<String> fields() {
      return List.of("tag", "value");
    }
  }

  /**
   * A function as a value.
   *
   * @param entry the code that a call enters: the function's own, or for a plain function, which
   *     takes no closure, a wrapper that calls it
   */
  record OfClosure(Symbol function, Symbol entry, List<Symbol> captures, Span span)
      implements Blueprint {
    /** The closure of a plain function, with a new wrapper. */
    public static OfClosure ofPlain(Symbol function, Span span) {
      Symbol wrapper =
          new Symbol(function.name() + "_wrapper", Symbol.Kind.ANONYMOUS, function.type(), span);
      return new OfClosure(function, wrapper, List.of(), span);
    }

    @Override
    public String title() {
      return function.kind() == Symbol.Kind.ANONYMOUS ? "closure" : "closure of " + function.name();
    }

    @Override
    public List<String> fields() {
      return Stream.concat(Stream.of("code"), captures.stream().map(Symbol::name)).toList();
    }

    @Override
    public List<Symbol> code() {
      return List.of(entry);
    }
  }

  /** An object: its class's method table, and then its fields. */
  record OfInstance(ClassType type, Span span) implements Blueprint {
    @Override
    public String title() {
      return type.name();
    }

    @Override
    public List<String> fields() {
      return Stream.concat(Stream.of("methods"), type.fields().stream().map(ClassType.Field::name))
          .toList();
    }
  }

  /** A class's method table. */
  record OfTable(ClassType type) implements Blueprint {
    @Override
    public String title() {
      return "methods of " + type.name();
    }

    @Override
    public List<String> fields() {
      return type.methods().stream().map(ClassType.Method::name).toList();
    }

    @Override
    public List<Symbol> code() {
      return type.methods().stream().map(ClassType.Method::code).toList();
    }

    @Override
    public Span span() {
      return type.table().span();
    }
  }
}
