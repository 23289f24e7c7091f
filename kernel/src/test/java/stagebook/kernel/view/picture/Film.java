package stagebook.kernel.view.picture;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Collectors;
import stagebook.compiler.shape.Scene;
import stagebook.kernel.view.markup.Html;
import stagebook.kernel.view.markup.Html.Element;

/** What a drawing shows at each moment, found as the script finds it: by flipping parts. */
final class Film {
  /** One moment, with each node as the text in it. */
  record Frame(
      List<String> nodes, List<String> lit, List<String> ringed, int edges, int litEdges) {}

  private Film() {}

  static List<Frame> of(Scene.Drawing drawing) {
    MovingPicture moving = MovingPicture.of(drawing);
    List<Element> parts =
        moving.picture().content().children().stream().map(Element.class::cast).toList();
    BitSet shown = new BitSet();
    List<Frame> frames = new ArrayList<>();
    for (MovingPicture.Moment moment : moving.moments()) {
      moment.flipped().forEach(shown::flip);
      List<Integer> all = shown.stream().boxed().toList();
      List<Integer> lit = moment.lit().stream().filter(shown::get).toList();
      frames.add(
          new Frame(
              nodes(all, parts),
              nodes(lit, parts),
              nodes(moment.ringed(), parts),
              all.size() - nodes(all, parts).size(),
              lit.size() - nodes(lit, parts).size()));
    }
    return frames;
  }

  private static List<String> nodes(List<Integer> indices, List<Element> parts) {
    return indices.stream()
        .map(parts::get)
        .filter(part -> part.attributes().getOrDefault("class", "").contains("sb-node"))
        .map(part -> text(part).strip())
        .toList();
  }

  private static String text(Html html) {
    return switch (html) {
      case Html.Text(String text) -> text;
      case Html.Verbatim(String markup) -> markup;
      case Element element ->
          element.children().stream()
              .map(Film::text)
              .collect(Collectors.joining("", "", element.tag().equals("text") ? "\n" : ""));
    };
  }
}
