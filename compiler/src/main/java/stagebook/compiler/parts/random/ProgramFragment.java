package stagebook.compiler.parts.random;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;

/**
 * A generated program, kept as a tree of text so that it can be cut down.
 *
 * @param sort what it can stand in for, such as "statement"
 * @param form its text, with a {@code $} for each part, or a {@code @} for one that needs brackets
 *     unless it is a single word
 */
public record ProgramFragment(String sort, String form, List<ProgramFragment> parts) {
  /** Fewer nodes first, and then shorter text. */
  public static final Comparator<ProgramFragment> SIMPLEST_FIRST =
      Comparator.comparingInt(ProgramFragment::size)
          .thenComparingInt(fragment -> fragment.text().length())
          .thenComparing(ProgramFragment::text);

  public static ProgramFragment of(String sort, String form, ProgramFragment... parts) {
    return new ProgramFragment(sort, form, List.of(parts));
  }

  public String text() {
    StringBuilder text = new StringBuilder();
    write(text);
    return text.toString();
  }

  private void write(StringBuilder text) {
    Iterator<ProgramFragment> remaining = parts.iterator();
    for (int at = 0; at < form.length(); at++) {
      char c = form.charAt(at);
      if (c == '$' || c == '@') {
        ProgramFragment part = remaining.next();
        boolean bracketed = c == '@' && !part.parts.isEmpty();
        part.write(text.append(bracketed ? "(" : ""));
        text.append(bracketed ? ")" : "");
      } else {
        text.append(c);
      }
    }
  }

  int size() {
    return 1 + parts.stream().mapToInt(ProgramFragment::size).sum();
  }

  /** All its proper subtrees. */
  public List<ProgramFragment> descendants() {
    List<ProgramFragment> all = new ArrayList<>(parts);
    parts.forEach(part -> all.addAll(part.descendants()));
    return all;
  }

  /** Each way to replace one subtree by a part of itself, or by one of the {@code simplest}. */
  public List<ProgramFragment> cuts(List<ProgramFragment> simplest) {
    List<ProgramFragment> cuts =
        new ArrayList<>(
            Stream.concat(simplest.stream(), descendants().stream())
                .filter(other -> other.sort.equals(sort))
                .toList());
    for (int at = 0; at < parts.size(); at++) {
      for (ProgramFragment cut : parts.get(at).cuts(simplest)) {
        List<ProgramFragment> changed = new ArrayList<>(parts);
        changed.set(at, cut);
        cuts.add(new ProgramFragment(sort, form, changed));
      }
    }
    return cuts;
  }
}
