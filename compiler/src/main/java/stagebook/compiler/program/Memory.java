package stagebook.compiler.program;

import java.util.List;
import stagebook.vm.base.Source;

/** What a notebook remembers of one language: its definitions and values. It never changes. */
public interface Memory {
  /** One remembered thing. {@code kind} is "variable", "array" or "function". */
  record Entry(String name, String kind, String value) {
    public boolean isVariable() {
      return kind.equals("variable");
    }
  }

  Language language();

  /** A cell's program: its own code, and what it needs from this memory. */
  Program readCell(Source source);

  List<Entry> entries();
}
