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
public record Sketch(String sort, String form, List<Sketch> parts) {
  /** Fewer nodes first, and then shorter text. */
  public static final Comparator<Sketch> SIMPLEST_FIRST =
      Comparator.comparingInt(Sketch::size)
          .thenComparingInt(sketch -> sketch.text().length())
          .thenComparing(Sketch::text);

  public static Sketch of(String sort, String form, Sketch... parts) {
    return new Sketch(sort, form, List.of(parts));
  }

  public String text() {
    StringBuilder text = new StringBuilder();
    write(text);
    return text.toString();
  }

  private void write(StringBuilder text) {
    Iterator<Sketch> remaining = parts.iterator();
    for (int at = 0; at < form.length(); at++) {
      char c = form.charAt(at);
      if (c == '$' || c == '@') {
        Sketch part = remaining.next();
        boolean bracketed = c == '@' && !part.parts.isEmpty();
        part.write(text.append(bracketed ? "(" : ""));
        text.append(bracketed ? ")" : "");
      } else {
        text.append(c);
      }
    }
  }

  int size() {
    return 1 + parts.stream().mapToInt(Sketch::size).sum();
  }

  /** All its proper subtrees. */
  public List<Sketch> descendants() {
    List<Sketch> all = new ArrayList<>(parts);
    parts.forEach(part -> all.addAll(part.descendants()));
    return all;
  }

  /** Each way to replace one subtree by a part of itself, or by one of the {@code simplest}. */
  public List<Sketch> cuts(List<Sketch> simplest) {
    List<Sketch> cuts =
        new ArrayList<>(
            Stream.concat(simplest.stream(), descendants().stream())
                .filter(other -> other.sort.equals(sort))
                .toList());
    for (int at = 0; at < parts.size(); at++) {
      for (Sketch cut : parts.get(at).cuts(simplest)) {
        List<Sketch> changed = new ArrayList<>(parts);
        changed.set(at, cut);
        cuts.add(new Sketch(sort, form, changed));
      }
    }
    return cuts;
  }
}
