package stagebook.kernel.marking;

import java.util.List;
import java.util.stream.IntStream;
import stagebook.kernel.workspace.Slot;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Source;
import stagebook.vm.base.Span;

/** Work done by hand, such as FIRST sets or a listing, which only {@code %verify} reads. */
public record Handwork(Source source) {
  public static final Slot<Handwork> SLOT =
      new Slot<>(Handwork.class, "work done by hand", "write it below %%answer");

  /** The lines that hold something. A line that starts with {@code # } is a comment. */
  public List<Span> lines() {
    return IntStream.rangeClosed(1, source.lineCount())
        .mapToObj(source::line)
        .filter(line -> !line.code().isBlank() && !line.code().strip().matches("[#%](\\s.*)?"))
        .toList();
  }

  /** Fails the work at one of its lines. */
  public static Rejected slip(Span line, String message, String hint) {
    return Failure.of(message, hint, List.of("line " + line.line() + ": " + line.excerpt(80)));
  }
}
