package stagebook.kernel.excerpt;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import stagebook.compiler.program.FunctionText;
import stagebook.vm.base.Source;
import stagebook.vm.base.Span;
import stagebook.vm.code.Origin;

/**
 * A part for each of the outermost of some functions, with all that is nested in it, and a last
 * part for the rest.
 */
public final class ByFunction implements Division {
  private final List<FunctionText> outermost = new ArrayList<>();
  private final Map<Source, NavigableMap<Integer, Integer>> byStart = new HashMap<>();
  private final Map<String, Integer> byLabel = new HashMap<>();

  /** The parts are made of {@code chosen}, which are some of a program's functions, {@code all}. */
  public ByFunction(List<FunctionText> chosen, List<FunctionText> all) {
    List<Source> sources = chosen.stream().map(each -> each.span().source()).distinct().toList();
    Comparator<Span> inText =
        Comparator.<Span>comparingInt(span -> sources.indexOf(span.source()))
            .thenComparingInt(Span::start);
    for (FunctionText function :
        chosen.stream().sorted(Comparator.comparing(FunctionText::span, inText)).toList()) {
      if (partOf(function.span()) == rest()) {
        byStart
            .computeIfAbsent(function.span().source(), source -> new TreeMap<>())
            .put(function.span().start(), outermost.size());
        outermost.add(function);
      }
    }
    all.forEach(function -> byLabel.put(function.label(), partOf(function.span())));
  }

  /** The function of each part but the last. */
  public List<FunctionText> functions() {
    return outermost;
  }

  public int rest() {
    return outermost.size();
  }

  @Override
  public int partOf(Span span) {
    NavigableMap<Integer, Integer> starts = byStart.get(span.source());
    Map.Entry<Integer, Integer> before = starts == null ? null : starts.floorEntry(span.start());
    return before != null && outermost.get(before.getValue()).holdsStartOf(span)
        ? before.getValue()
        : rest();
  }

  /** Not by its span: the code that makes a function's closure has the function's span. */
  @Override
  public int partOf(Origin origin) {
    return byLabel.getOrDefault(origin.scope().function(), rest());
  }
}
