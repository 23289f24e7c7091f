package stagebook.kernel.excerpt;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import stagebook.compiler.middle.ir.Procedure;
import stagebook.compiler.program.FunctionText;
import stagebook.compiler.program.Program;
import stagebook.compiler.shape.Beside;
import stagebook.compiler.shape.Group;
import stagebook.compiler.shape.Note;
import stagebook.compiler.shape.Overview;
import stagebook.compiler.shape.Pipeline;
import stagebook.compiler.shape.Shape;
import stagebook.compiler.shape.Table;
import stagebook.compiler.shape.Tree;
import stagebook.kernel.view.table.Tables;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Source;
import stagebook.vm.base.Span;

/** Makes the view of a large program open as the program's functions. */
public final class Overviews {
  /** A program of more lines than these is large. */
  private static final int FEW_LINES = 24;

  /** A table of these rows needs no overview, however large its program. */
  private static final int FEW_ROWS = 50;

  /** Dividing a tree takes the square of the number of parts. */
  private static final int MOST_PARTS = 2_000;

  /** A part's name, and its text if that is in one piece. */
  private record Named(String name, Span span, String place) {
    static Named function(String name, Span span, Program program) {
      return new Named(name, span, Overviews.place(span, program));
    }
  }

  private Overviews() {}

  /** The shape, divided by its program's functions. A tree with none is divided at blank lines. */
  public static Shape of(Shape whole, Program program) {
    List<FunctionText> all;
    try {
      all = program.functions();
    } catch (Rejected unparsed) {
      return whole; // Its tokens can be shown all the same.
    }
    if (!isLarge(program, all)) {
      return whole;
    }
    if (all.isEmpty()) {
      return whole instanceof Tree ? byParagraph(whole, program) : whole;
    }
    ByFunction division =
        new ByFunction(all.stream().filter(each -> !each.name().isEmpty()).toList(), all);
    List<Named> parts = new ArrayList<>();
    division
        .functions()
        .forEach(each -> parts.add(Named.function(each.title(), each.span(), program)));
    parts.add(new Named(Procedure.TOP_LEVEL, Span.NONE, ""));
    return divided(whole, division, parts, program);
  }

  /** A whole that is made of a view of each procedure. */
  public static Shape of(
      Shape whole, List<Procedure> procedures, Function<Integer, Shape> view, Program program) {
    List<FunctionText> all = program.functions();
    if (procedures.size() < 2 || !isLarge(program, all)) {
      return whole;
    }
    Map<String, Span> spans = new TreeMap<>();
    all.forEach(function -> spans.put(function.label(), function.span()));
    List<Named> parts =
        procedures.stream()
            .map(
                each ->
                    Named.function(
                        each.title(), spans.getOrDefault(each.name(), Span.NONE), program))
            .toList();
    List<Integer> shown = IntStream.range(0, parts.size()).boxed().toList();
    return new Overview(
        "", whole, parts(parts, shown, view), longest(parts, shown, program), List.of());
  }

  private static boolean isLarge(Program program, List<FunctionText> functions) {
    long earlier =
        functions.stream()
            .map(FunctionText::span)
            .filter(span -> !span.source().equals(program.source()))
            .mapToLong(span -> span.after().line() - span.line() + 1L)
            .sum();
    return program.source().code().strip().lines().count() + earlier > FEW_LINES;
  }

  private static Shape byParagraph(Shape whole, Program program) {
    Source source = program.source();
    List<Named> parts = new ArrayList<>();
    NavigableMap<Integer, Integer> byStart = new TreeMap<>();
    for (int line = 1; line <= source.lineCount(); line++) {
      Span first = source.line(line);
      if (!first.code().isBlank()) {
        while (line < source.lineCount() && !source.line(line + 1).code().isBlank()) {
          line++;
        }
        byStart.put(parts.isEmpty() ? 0 : first.start(), parts.size());
        Span paragraph = first.to(source.line(line));
        parts.add(new Named("lines " + place(paragraph, program), paragraph, ""));
      }
    }
    Division division =
        span ->
            span.source().equals(source)
                ? byStart.floorEntry(span.start()).getValue()
                : Division.NOWHERE;
    return divided(whole, division, parts, program);
  }

  private static Shape divided(Shape whole, Division division, List<Named> parts, Program program) {
    Shape first = whole instanceof Group group ? group.parts().getFirst() : whole;
    // A pane needs its title, and may be all that a view has.
    boolean paned = first instanceof Beside || first instanceof Pipeline;
    Shape plain = paned ? first : Tables.lower(first);
    boolean isLong = paned || (plain instanceof Table table && table.rows().size() > FEW_ROWS);
    if (!isLong || parts.size() > MOST_PARTS) {
      return whole;
    }
    String title =
        switch (plain) {
          case Table table -> table.title();
          case Pipeline pipeline -> pipeline.title();
          default -> "";
        };
    List<Shape> remarks = new ArrayList<>();
    Map<Integer, Shape> views =
        new Excerpts(division, own -> own.equals(title) ? "" : own)
            .of(withoutNotes(whole, remarks));
    List<Integer> shown = views.keySet().stream().filter(part -> part >= 0).sorted().toList();
    return shown.size() < 2
        ? whole
        : new Overview(
            title, whole, parts(parts, shown, views::get), longest(parts, shown, program), remarks);
  }

  private static Shape withoutNotes(Shape shape, List<Shape> notes) {
    Function<List<Shape>, List<Shape>> sift =
        parts -> {
          parts.stream().filter(Note.class::isInstance).forEach(notes::add);
          return parts.stream().filter(part -> !(part instanceof Note)).toList();
        };
    return switch (shape) {
      case Group group -> new Group(group.title(), group.layout(), sift.apply(group.parts()));
      case Beside beside ->
          new Beside(beside.source(), beside.view(), sift.apply(beside.remarks()));
      default -> shape;
    };
  }

  private static List<Overview.Part> parts(
      List<Named> all, List<Integer> shown, Function<Integer, Shape> view) {
    return shown.stream()
        .map(
            part ->
                new Overview.Part(
                    all.get(part).name(), all.get(part).place(), () -> view.apply(part)))
        .toList();
  }

  private static String place(Span span, Program program) {
    if (span.isNone()) {
      return "";
    }
    if (!span.source().equals(program.source())) {
      return span.source().isPlainCell() ? "earlier cell" : span.source().name();
    }
    int last = span.after().line();
    return span.line() + (last == span.line() ? "" : "–" + last);
  }

  /** The longest of the program's own parts is where most happens. */
  private static int longest(List<Named> all, List<Integer> shown, Program program) {
    Function<Integer, Integer> length =
        at -> {
          Span span = all.get(shown.get(at)).span();
          return span.source().equals(program.source()) ? span.end() - span.start() : 0;
        };
    // The top level has no length, but is the program's own if no function is.
    return IntStream.range(0, shown.size())
        .boxed()
        .max(
            Comparator.comparing(length)
                .thenComparing(at -> all.get(shown.get(at)).span().isNone()))
        .orElseThrow();
  }
}
