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

/** Draws a recorded run as a table of its first steps, which a script replaces with the stepper. */
final class StepperView {
  private static final int PLAIN_ROWS = 40;
  private static final int MAX_PACKED = 1_300_000;

  /** Of a longer listing or source, only what the recorded steps reach is shown. */
  private static final int MAX_WHOLE = 2_000;

  /** The panes are packed with the steps, and markup packs at least this well. */
  private static final long PANE_ROOM = 8 * Page.ROOM;

  private StepperView() {}

  static Html draw(Recording whole, Page page) {
    List.of("listing", "panes", "boxes", "controls", "memory", "stepper").forEach(page::useStyle);
    Recording recording = whole;
    String packed = pack(recording);
    while (packed.length() > MAX_PACKED && recording.steps().size() > 1) {
      recording = recording.first(recording.steps().size() / 2);
      packed = pack(recording);
    }
    Element stepper =
        tag("div", "sb-stepper")
            .add(HtmlView.title(recording.title()))
            .add(page.spend(tag("div").with("data-recording", packed)))
            .add(new TableView(firstSteps(RecordingTable.of(recording).untitled()), page).draw());
    Element all = tag("div").add(page.run("stepper", stepper));
    RecordingTable.window(recording).ifPresent(note -> all.add(HtmlView.draw(note, page)));
    return all;
  }

  /** What a page that runs no script shows of a table of steps. */
  static Table firstSteps(Table table) {
    int hidden = table.rows().size() - PLAIN_ROWS;
    List<Row> rows =
        new ArrayList<>(table.rows().subList(0, Math.min(PLAIN_ROWS, table.rows().size())));
    if (hidden > 0) {
      rows.add(
          Row.gap(
              "… "
                  + Words.count(hidden, "more step")
                  + "; run the cell, or trust the notebook, to step through them"));
    }
    return new Table(table.title(), table.columns(), rows);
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
