package stagebook.kernel.view.html;

import static stagebook.kernel.view.markup.Html.tag;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import stagebook.compiler.shape.Listing;
import stagebook.compiler.shape.Recording;
import stagebook.compiler.shape.Row;
import stagebook.compiler.shape.SourceText;
import stagebook.compiler.shape.Table;
import stagebook.kernel.view.markup.Html;
import stagebook.kernel.view.markup.Html.Element;
import stagebook.kernel.view.table.ListingTable;
import stagebook.kernel.view.table.RecordingTable;
import stagebook.vm.base.Span;
import stagebook.vm.base.Words;
import stagebook.vm.code.Code;
import stagebook.vm.run.Limits;

/**
 * Draws a recorded run as a table of some of its steps, which a script replaces with the stepper.
 */
final class StepperView {
  private static final int PLAIN_ROWS = 40;
  private static final int MAX_PACKED = 1_300_000;

  /** Of a longer listing or source, only what the recorded steps reach is shown. */
  private static final int MAX_WHOLE = 2_000;

  /** The panes are packed with the steps, and markup packs at least this well. */
  private static final long PANE_ROOM = 8 * Page.ROOM;

  private StepperView() {}

  static Html draw(Recording whole, Page page) {
    List.of("listing", "panes", "boxes", "controls", "memory", "paper", "stepper")
        .forEach(page::useStyle);
    Recording recording = whole;
    String packed = pack(recording);
    while (packed.length() > MAX_PACKED && recording.steps().size() > 1) {
      recording = recording.halved();
      packed = pack(recording);
    }
    Table plain = someSteps(RecordingTable.of(recording).untitled(), recording.opensAt());
    Element stepper =
        tag("div", "sb-stepper")
            .add(HtmlView.title(recording.title()))
            .add(page.spend(tag("div").with("data-recording", packed)))
            .add(new TableView(plain, page).draw());
    RecordingTable.window(recording).ifPresent(note -> stepper.add(HtmlView.draw(note, page)));
    return page.run("stepper", stepper);
  }

  /** What a page that runs no script shows of a table of steps: those around a position. */
  static Table someSteps(Table table, int position) {
    int count = table.rows().size();
    int first = Math.clamp(position - PLAIN_ROWS / 4, 0, Math.max(0, count - PLAIN_ROWS));
    int end = Math.min(count, first + PLAIN_ROWS);
    List<Row> rows = new ArrayList<>(table.rows().subList(first, end));
    if (first > 0) {
      rows.addFirst(leftOut(first, "earlier step"));
    }
    if (end < count) {
      rows.add(leftOut(count - end, "more step"));
    }
    return new Table(table.title(), table.columns(), rows);
  }

  private static Row leftOut(int count, String noun) {
    return Row.gap(
        "… "
            + Words.count(count, noun)
            + "; run the cell, or trust the notebook, to step through them");
  }

  private static String pack(Recording recording) {
    Page inner = new Page(Limits.UNLIMITED, PANE_ROOM);
    Element panes =
        tag("div", "sb-panes")
            .add(
                PipelineView.pane(
                    "Source", SourceView.draw(reached(recording), inner, Limits.UNLIMITED, false)));
    recording
        .code()
        .ifPresent(code -> panes.add(PipelineView.pane("Code", listing(code, recording, inner))));
    return RecordingData.pack(recording, panes.render(), inner::key);
  }

  private static SourceText reached(Recording recording) {
    SourceText source = recording.source();
    if (source.lines().size() <= MAX_WHOLE) {
      return source;
    }
    Set<Span> ends = new HashSet<>();
    recording.steps().stream()
        .map(Recording.Moment::span)
        .filter(span -> !span.isNone())
        .forEach(span -> ends.add(span.wholeLine().after()));
    return new SourceText(
        source.lines().stream().filter(line -> ends.contains(line.after())).toList(),
        source.spelling());
  }

  private static Element listing(Code code, Recording recording, Page page) {
    BitSet reached = new BitSet();
    recording.steps().forEach(step -> reached.set(step.instruction()));
    ListingTable table =
        new ListingTable(
            new Listing("", code, Listing.Form.NARROW),
            index -> code.size() <= MAX_WHOLE || reached.get(index));
    return ListingView.draw(
        table,
        new TableView(table.table(), page),
        page,
        (index, row, line) ->
            line.with(
                "data-instruction",
                row.wide() ? "" : Integer.toString(table.instructionIn(index))));
  }
}
