package stagebook.kernel.magics.runs;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import stagebook.compiler.shape.Cell;
import stagebook.compiler.shape.Column;
import stagebook.compiler.shape.Group;
import stagebook.compiler.shape.Listing;
import stagebook.compiler.shape.Mark;
import stagebook.compiler.shape.Row;
import stagebook.compiler.shape.Shape;
import stagebook.compiler.shape.SourceText;
import stagebook.compiler.shape.Table;
import stagebook.kernel.magic.Call;
import stagebook.kernel.magic.Magic;
import stagebook.kernel.magic.Manual;
import stagebook.kernel.magic.Options;
import stagebook.kernel.view.table.Tables;
import stagebook.vm.base.Span;
import stagebook.vm.base.Words;
import stagebook.vm.run.Attempt;
import stagebook.vm.run.Executable;

/** {@code %profile}. */
public final class ProfileMagic implements Magic {
  @Override
  public Manual manual() {
    return Manual.ofView(
        "profile",
        Manual.Topic.RUNS,
        "where a run's steps go: by line, by instruction and by function",
        "The counts are exact. A function's steps do not include those of the functions that it calls.",
        Options.focusing(Options.RUNNING),
        "%profile\nset x := 1;\nwhile 100 >= x do\n  set x := x * 2");
  }

  @Override
  public void apply(Call call) {
    Executable executable = call.executable();
    Profiler profiler = new Profiler(executable.code());
    Attempt attempt = Attempt.of(executable, call.viewRun(printed -> {}, profiler));
    long total = Math.max(1, attempt.steps());

    List<Shape> bySource =
        new ArrayList<>(
            List.of(
                lines(Sources.of(call.program(), profiler.spans()), profiler.byLineEnd(), total)));
    if (profiler.byFunction().keySet().stream().anyMatch(name -> !name.isEmpty())) {
      bySource.addFirst(functions(profiler.byFunction(), total));
    }
    List<Shape> parts = new ArrayList<>(List.of(Group.of(bySource)));
    executable
        .code()
        .ifPresent(
            code ->
                parts.add(
                    new Listing(
                        "By instruction", code, Listing.Form.NARROW, profiler.byInstruction())));
    List<Shape> shown =
        call.focus().map(focus -> ((Group) focus.excerpt(Group.of(parts))).parts()).orElse(parts);
    call.show(
        new Group(TraceMagic.title("Profile", call, attempt), Group.Layout.SIDE_BY_SIDE, shown),
        attempt);
  }

  private static Table lines(SourceText source, Map<Span, Long> steps, long total) {
    long most = steps.values().stream().reduce(1L, Math::max);
    List<Row> rows = new ArrayList<>();
    for (Row row : Tables.source(source).rows()) {
      if (row.wide()) {
        rows.add(row);
        continue;
      }
      List<Cell> cells =
          new ArrayList<>(
              List.of(row.cells().getFirst(), Cell.of(Words.shorten(row.span().text(), 56))));
      Long count = steps.get(row.span().after());
      cells.addAll(count == null ? List.of(Cell.EMPTY, Cell.EMPTY) : cost(count, most, total));
      rows.add(Row.of(row.span(), cells));
    }
    long unwritten = total - steps.values().stream().reduce(0L, Long::sum);
    if (unwritten > 0 && !steps.isEmpty()) {
      List<Cell> cells =
          new ArrayList<>(List.of(Cell.EMPTY, Cell.of("(added by the compiler)", Mark.FAINT)));
      cells.addAll(cost(unwritten, most, total));
      rows.add(Row.of(Span.NONE, cells));
    }
    return new Table(
        "By line",
        List.of(
            Column.number("line"),
            Column.code("source"),
            Column.heat("steps"),
            Column.number("share")),
        rows);
  }

  private static Table functions(Map<String, Profiler.Spent> functions, long total) {
    long most = functions.values().stream().map(spent -> spent.steps).reduce(1L, Math::max);
    List<Row> rows =
        functions.entrySet().stream()
            .sorted(Comparator.comparingLong(function -> -function.getValue().steps))
            .map(
                function -> {
                  List<Cell> cells =
                      new ArrayList<>(
                          function.getKey().isEmpty()
                              ? List.of(Cell.of("(outside functions)", Mark.FAINT), Cell.EMPTY)
                              : List.of(
                                  Cell.of(function.getKey()),
                                  Cell.of(Words.number(function.getValue().calls))));
                  cells.addAll(cost(function.getValue().steps, most, total));
                  return Row.of(Span.NONE, cells);
                })
            .toList();
    return new Table(
        "By function",
        List.of(
            Column.code("function"),
            Column.number("calls"),
            Column.heat("steps"),
            Column.number("share")),
        rows);
  }

  private static List<Cell> cost(long steps, long most, long total) {
    long percent = Math.round(100.0 * steps / total);
    return List.of(
        Cell.of(Words.number(steps)).withShare((double) steps / most),
        Cell.of(steps > 0 && percent == 0 ? "<1%" : percent + "%"));
  }
}
