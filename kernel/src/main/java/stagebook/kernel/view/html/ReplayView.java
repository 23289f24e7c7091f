package stagebook.kernel.view.html;

import static java.nio.charset.StandardCharsets.UTF_8;
import static stagebook.kernel.view.markup.Html.tag;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import stagebook.compiler.shape.Cell;
import stagebook.compiler.shape.Column;
import stagebook.compiler.shape.Graph;
import stagebook.compiler.shape.Note;
import stagebook.compiler.shape.Replay;
import stagebook.compiler.shape.Scene;
import stagebook.compiler.shape.Table;
import stagebook.kernel.json.Json;
import stagebook.kernel.view.markup.Html;
import stagebook.kernel.view.markup.Html.Element;
import stagebook.kernel.view.picture.GraphPicture;
import stagebook.kernel.view.picture.MovingPicture;
import stagebook.vm.base.Words;

/** Draws a replay as its table and its scenes after the last step. {@code replay.js} moves them. */
final class ReplayView {
  /** Trees and rings are placed quickly, so they may have more nodes than other graphs. */
  private static final int MAX_PLAIN_NODES = 2_000;

  /** Later steps would not fit in a page together with their scenes. */
  private static final int MAX_STEPS = 5_000;

  private ReplayView() {}

  static Html draw(Replay replay, Page page) {
    List.of("controls", "picture", "replay").forEach(page::useStyle);
    Table steps = replay.steps();
    long most = Math.min(page.rows(), MAX_STEPS);
    Element lines = tag("div", "sb-lines").styled("display:none");
    Element scenes = tag("div", "sb-scenes");
    for (Scene scene : replay.scenes().apply((int) Math.min(most, steps.rows().size()))) {
      // Each leaves the table most of the room.
      Html drawn = page.sharing(3, () -> scene(scene, page));
      boolean oneLine =
          scene instanceof Scene.Caption caption
              && caption.moments().stream().noneMatch(text -> text.text().contains("\n"));
      (oneLine ? lines : scenes).add(drawn);
    }
    Element body = tag("div", "sb-replay-body").add(new TableView(steps.untitled(), page).draw());
    return page.run(
        "replay",
        tag("div", "sb-replay")
            .add(HtmlView.title(steps.title()))
            .add(body.add(tag("div", "sb-moving").add(lines).add(scenes))));
  }

  private static Html scene(Scene scene, Page page) {
    return switch (scene) {
      case Scene.Caption caption -> page.spendIfRoom(caption(caption, page)).orElse(tag("div"));
      case Scene.Drawing drawing ->
          Optional.of(drawing)
              .filter(wanted -> fits(wanted.graph(), page))
              .flatMap(wanted -> page.spendIfRoom(drawing(wanted)))
              .orElseGet(() -> HtmlView.draw(tooLarge(drawing.graph()), page));
    };
  }

  private static boolean fits(Graph graph, Page page) {
    return graph.kind().hasArrows()
        ? GraphView.mayDraw(graph, page)
        : GraphPicture.fits(graph, MAX_PLAIN_NODES);
  }

  private static Note tooLarge(Graph graph) {
    return Note.info(
        graph.title()
            + ": with "
            + Words.count(graph.nodes().size(), "node")
            + ", it does not fit in the view as a picture.");
  }

  /** Each different text is written once, and the moments say which is theirs. */
  private static Element caption(Scene.Caption caption, Page page) {
    Map<Cell, Integer> indices = new HashMap<>();
    Element texts = tag("div");
    List<Integer> moments = new ArrayList<>();
    for (Cell text : caption.moments()) {
      if (indices.putIfAbsent(text, indices.size()) == null) {
        Element line = tag("div").with("hidden", "hidden");
        CellView.draw(text, Column.code(""), page).children().forEach(line::add);
        texts.add(line);
      }
      moments.add(Objects.requireNonNull(indices.get(text)));
    }
    return tag("div", "sb-caption")
        .styled("display:none")
        .with("data-moments", json(moments))
        .add(tag("span", "sb-legend").text(caption.title()))
        .add(texts);
  }

  private static Element drawing(Scene.Drawing drawing) {
    MovingPicture moving = MovingPicture.of(drawing);
    List<List<List<Integer>>> moments =
        moving.moments().stream()
            .map(moment -> List.of(moment.flipped(), moment.lit(), moment.ringed()))
            .toList();
    Element legend = tag("div", "sb-legend").text(CellView.clip(drawing.graph().title()));
    if (!drawing.legend().isEmpty()) {
      legend.add(tag("span").styled("display:none").text(" · " + drawing.legend()));
    }
    Element scene =
        tag("div", "sb-drawing")
            .with("data-moments", json(moments))
            .add(legend)
            .add(GraphView.box(moving.picture()));
    GraphView.copy(moving.still(), "graph").ifPresent(scene::add);
    return scene;
  }

  private static String json(Object numbers) {
    return new String(Json.bytes(numbers), UTF_8);
  }
}
