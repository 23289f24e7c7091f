package stagebook.kernel.protocol;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import stagebook.kernel.json.JsonObject;

/** The latest cells, for consoles. It is bounded, so that a long session's memory stays flat. */
final class History {
  private static final int MAX_CELLS = 1000;
  private static final int MAX_CHARS = 20_000;

  /** There is only this kernel's session. */
  private static final int SESSION = 1;

  private record Entry(int line, String code, Optional<String> result) {}

  private final Deque<Entry> entries = new ArrayDeque<>();

  void add(int line, String code, Optional<String> result) {
    if (code.length() <= MAX_CHARS) {
      entries.add(new Entry(line, code, result.filter(text -> text.length() <= MAX_CHARS)));
    }
    if (entries.size() > MAX_CELLS) {
      entries.removeFirst();
    }
  }

  /** The {@code history} field of the reply to a request. */
  List<?> answer(JsonObject request) {
    List<Entry> found =
        switch (request.text("hist_access_type", "tail")) {
          case "range" -> range(request);
          case "search" -> last(search(request), request);
          default -> last(List.copyOf(entries), request);
        };
    boolean withOutput = request.flag("output", false);
    return found.stream()
        .map(
            entry ->
                List.of(
                    SESSION,
                    entry.line(),
                    withOutput ? List.of(entry.code(), entry.result()) : entry.code()))
        .toList();
  }

  private List<Entry> range(JsonObject request) {
    int session = request.number("session", 0);
    int start = request.number("start", 0);
    int stop = request.number("stop", Integer.MAX_VALUE);
    return entries.stream()
        .filter(
            entry ->
                (session == 0 || session == SESSION)
                    && entry.line() >= start
                    && entry.line() < stop)
        .toList();
  }

  private List<Entry> search(JsonObject request) {
    String pattern = request.text("pattern", "*");
    boolean unique = request.flag("unique", false);
    Set<String> seen = new HashSet<>();
    return entries.reversed().stream()
        .filter(entry -> matches(pattern, entry.code()) && (!unique || seen.add(entry.code())))
        .toList()
        .reversed();
  }

  private static List<Entry> last(List<Entry> all, JsonObject request) {
    return all.subList(
        all.size() - Math.clamp(request.number("n", all.size()), 0, all.size()), all.size());
  }

  /** Matches {@code *} and {@code ?}. It backs up only to the last star, so no pattern is slow. */
  private static boolean matches(String pattern, String text) {
    int at = 0;
    int star = -1;
    int starMatched = 0;
    for (int index = 0; index < text.length(); ) {
      if (at < pattern.length() && pattern.charAt(at) == '*') {
        star = at++;
        starMatched = index;
      } else if (at < pattern.length()
          && (pattern.charAt(at) == '?' || pattern.charAt(at) == text.charAt(index))) {
        at++;
        index++;
      } else if (star >= 0) {
        at = star + 1;
        index = ++starMatched;
      } else {
        return false;
      }
    }
    return pattern.substring(at).replace("*", "").isEmpty();
  }
}
