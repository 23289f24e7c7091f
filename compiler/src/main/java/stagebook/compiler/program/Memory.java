package stagebook.compiler.program;

import java.util.List;
import stagebook.vm.base.Source;
import stagebook.vm.base.Words;

/** What a notebook remembers of one language: its definitions and values. It never changes. */
public interface Memory {
  /**
   * One remembered thing.
   *
   * @param kind "variable", "array", "function", "type" or "class"
   * @param type empty in a language that does not show types
   */
  record Entry(String name, String kind, String type, String value) {
    public Entry(String name, String kind, String value) {
      this(name, kind, "", value);
    }

    public boolean isFunction() {
      return kind.equals("function");
    }

    /** The value, cut short if it is long. */
    public String brief() {
      return type.isEmpty() ? value : Words.shorten(value, 200);
    }

    public boolean isVariable() {
      return kind.equals("variable");
    }
  }

  Language language();

  /** A cell's program: its own code, and what it needs from this memory. */
  Program readCell(Source source);

  List<Entry> entries();
}
