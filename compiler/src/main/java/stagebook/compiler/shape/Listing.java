package stagebook.compiler.shape;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import stagebook.vm.code.Code;

/**
 * A machine's code.
 *
 * @param counts how often each instruction ran; empty unless the listing is a profile
 * @param chosen which instructions are listed, by index
 */
public record Listing(String title, Code code, Form form, List<Long> counts, IntPredicate chosen)
    implements Shape {
  /** Which forms of each instruction are shown. */
  public enum Form {
    ASSEMBLED,
    /** The symbolic form beside the assembled one. */
    BOTH,
    /** The assembled form, with each source line above its instructions. */
    INTERLEAVED,
    /** Registers by name and no comments, to stand beside other things. */
    NARROW
  }

  public Listing(String title, Code code, Form form) {
    this(title, code, form, List.of());
  }

  public Listing(String title, Code code, Form form, List<Long> counts) {
    this(title, code, form, counts, index -> true);
  }

  /** The indices of the instructions that are listed. */
  public IntStream listed() {
    return IntStream.range(0, code.size()).filter(chosen);
  }
}
