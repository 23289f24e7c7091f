package stagebook.compiler.middle.ir;

import java.util.Optional;
import java.util.function.Function;

/**
 * An operation that a language names and a target carries out, such as {@code print}. Passes know
 * only that it reads its operands, touches no memory, and must run in its turn.
 *
 * @param whyNeedless why one use of it is sure to do nothing, if that is so
 */
public record Primitive(String name, Function<Instr.Apply, Optional<String>> whyNeedless) {
  /** Prints a number on a line of its own. */
  public static final Primitive PRINT = new Primitive("print");

  /** Prints true or false on a line of its own. */
  public static final Primitive PRINT_BOOL = new Primitive("printbool");

  /** Prints a number and a space. */
  public static final Primitive WRITE = new Primitive("write");

  public static final Primitive NEW_LINE = new Primitive("newline");

  public Primitive(String name) {
    this(name, use -> Optional.empty());
  }
}
