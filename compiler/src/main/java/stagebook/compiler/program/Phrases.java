package stagebook.compiler.program;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import stagebook.compiler.program.Judgement.Typing;
import stagebook.compiler.syntax.Token;
import stagebook.compiler.syntax.Tokens;
import stagebook.vm.base.Span;
import stagebook.vm.base.Words;

/**
 * Quotes an expression on one line and without comments. In a long one, dots stand for the longest
 * of the parts that its premises show.
 */
final class Phrases {
  private static final int COMFORTABLE = 30;
  private static final int LONGEST = 44;
  private static final String DOTS = "…";

  private final List<Token> tokens;
  private final int[] starts;

  /** For each token, the length of all before it when written on one line. */
  private final int[] lengths;

  Phrases(Tokens all) {
    tokens = all.list().subList(0, all.list().size() - 1);
    starts = tokens.stream().mapToInt(token -> token.span().start()).toArray();
    lengths = new int[starts.length + 1];
    for (int at = 0; at < starts.length; at++) {
      lengths[at + 1] = lengths[at] + blankBefore(at).length() + tokens.get(at).text().length();
    }
  }

  String of(Typing typing) {
    Span subject = typing.subject();
    List<Span> parts = new ArrayList<>();
    for (Judgement premise : typing.premises()) {
      if (premise instanceof Typing part) {
        if (part.span().equals(subject)) {
          return of(part);
        }
        parts.add(part.span());
      }
    }
    parts.sort(Comparator.comparingInt(this::length).reversed());
    Map<Integer, Integer> leftOut = new HashMap<>();
    int length = length(subject);
    for (Span part : parts) {
      if (length > COMFORTABLE && length(part) > 4) {
        leftOut.put(indexAt(part.start()), indexAt(part.end()));
        length -= length(part) - 2;
      }
    }
    return write(indexAt(subject.start()), indexAt(subject.end()), leftOut);
  }

  /** The tokens of a range, but for the ranges that are left out, which go by their starts. */
  private String write(int from, int to, Map<Integer, Integer> leftOut) {
    StringBuilder text = new StringBuilder();
    for (int at = from;
        at < to && text.length() <= LONGEST;
        at = leftOut.getOrDefault(at, at + 1)) {
      text.append(at == from ? "" : blankBefore(at));
      text.append(leftOut.containsKey(at) ? DOTS : tokens.get(at).text());
    }
    return Words.shorten(text.toString(), LONGEST);
  }

  private int length(Span span) {
    return lengths[indexAt(span.end())] - lengths[indexAt(span.start())];
  }

  /** The first token that starts at or after an offset. */
  private int indexAt(int offset) {
    int found = Arrays.binarySearch(starts, offset);
    return found >= 0 ? found : -found - 1;
  }

  private String blankBefore(int index) {
    return index > 0 && tokens.get(index - 1).touches(tokens.get(index)) ? "" : " ";
  }
}
