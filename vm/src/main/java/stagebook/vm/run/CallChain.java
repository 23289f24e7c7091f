package stagebook.vm.run;

import java.util.ArrayList;
import java.util.List;
import stagebook.vm.base.Span;
import stagebook.vm.base.Words;
import stagebook.vm.code.Scope;

/** Words the active calls for a run-time error, the newest first, with recursion folded. */
final class CallChain {
  private static final int MAX_LINES = 12;

  private record Link(String function, Span site) {}

  private final List<Link> links = new ArrayList<>();
  private final List<Integer> repeats = new ArrayList<>();
  private String function;

  /** A chain that starts in the function that was running. */
  CallChain(String function) {
    this.function = function;
  }

  /** Adds the next older call: the one in {@code caller} that started the function before. */
  void calledFrom(String caller, Span site) {
    Link link = new Link(function, site);
    function = caller;
    if (link.equals(new Link(Scope.MAIN, Span.NONE))) {
      return;
    }
    if (!links.isEmpty() && links.getLast().equals(link)) {
      repeats.set(repeats.size() - 1, repeats.getLast() + 1);
    } else {
      links.add(link);
      repeats.add(1);
    }
  }

  List<String> lines() {
    List<String> lines = new ArrayList<>();
    for (int at = 0; at < links.size(); at++) {
      int skipped = links.size() - MAX_LINES;
      if (at == MAX_LINES - 2 && skipped > 0) {
        long calls = repeats.subList(at, at + skipped).stream().mapToLong(count -> count).sum();
        lines.add("… " + Words.count(calls, "more call"));
        at += skipped;
      }
      Link link = links.get(at);
      lines.add(
          "in "
              + (link.function().isEmpty() ? "a function" : link.function())
              + (link.site().isNone() ? "" : ", called at " + link.site().place())
              + (repeats.get(at) == 1 ? "" : " (" + Words.count(repeats.get(at), "time") + ")"));
    }
    return lines;
  }
}
