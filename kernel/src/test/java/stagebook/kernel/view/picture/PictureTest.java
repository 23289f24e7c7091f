package stagebook.kernel.view.picture;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Document;
import stagebook.compiler.shape.Graph;
import stagebook.compiler.shape.Group;
import stagebook.compiler.shape.Note;
import stagebook.compiler.shape.Tree;
import stagebook.vm.base.Span;

class PictureTest {
  private static Graph random(long seed, Graph.Kind kind) {
    Random random = new Random(seed);
    int size = 1 + random.nextInt(14);
    List<Graph.Node> nodes =
        IntStream.range(0, size)
            .mapToObj(
                number ->
                    new Graph.Node(
                        "n" + number,
                        Collections.nCopies(random.nextInt(3), "a < \"b\" \0"),
                        "g" + random.nextInt(3),
                        Set.of(List.of(Graph.Trait.values()).get(random.nextInt(3))),
                        Span.NONE))
            .toList();
    List<Graph.Edge> edges =
        IntStream.range(0, random.nextInt(2 * size))
            .mapToObj(
                number ->
                    new Graph.Edge(
                        "n" + random.nextInt(size),
                        "n" + random.nextInt(size),
                        "x".repeat(random.nextInt(3)),
                        random.nextBoolean()))
            .toList();
    return new Graph("A graph", kind, nodes, edges);
  }

  @Provide
  Arbitrary<Graph.Kind> kinds() {
    return Arbitraries.of(Graph.Kind.FLOW, Graph.Kind.AUTOMATON, Graph.Kind.UNDIRECTED);
  }

  private static Document parse(String svg) throws Exception {
    return DocumentBuilderFactory.newInstance()
        .newDocumentBuilder()
        .parse(new ByteArrayInputStream(svg.getBytes(UTF_8)));
  }

  @Property(tries = 60, seed = "5")
  void anyGraphIsWellFormedAndTheSameEveryTime(@ForAll long seed, @ForAll("kinds") Graph.Kind kind)
      throws Exception {
    Graph graph = random(seed, kind);
    String svg = PictureFiles.svg(graph);
    assertEquals(svg, PictureFiles.svg(graph));
    String text = parse(svg).getDocumentElement().getTextContent();
    graph.nodes().forEach(node -> assertTrue(text.contains(node.name())));
  }

  @Property(tries = 40, seed = "6")
  void nodesLieApartAndInsideThePicture(@ForAll long seed, @ForAll("kinds") Graph.Kind kind) {
    Graph graph = random(seed, kind);
    List<Box> sizes =
        graph.nodes().stream().map(node -> new NodeFigure(node, kind).size()).toList();
    List<Placement.Link> links =
        graph.edges().stream()
            .map(
                edge ->
                    new Placement.Link(
                        Integer.parseInt(edge.from().substring(1)),
                        Integer.parseInt(edge.to().substring(1)),
                        edge.label(),
                        false))
            .toList();
    Placement placement =
        kind == Graph.Kind.UNDIRECTED
            ? RingLayout.place(sizes, links)
            : LayeredLayout.place(sizes, links, kind == Graph.Kind.AUTOMATON);
    List<java.awt.geom.Rectangle2D> placed = new ArrayList<>();
    for (Box box : placement.nodes()) {
      var bounds =
          new java.awt.geom.Rectangle2D.Double(box.left(), box.top(), box.width(), box.height());
      assertTrue(
          new java.awt.geom.Rectangle2D.Double(
                  -1, -1, placement.width() + 2, placement.height() + 2)
              .contains(bounds));
      assertTrue(placed.stream().noneMatch(bounds::intersects));
      placed.add(bounds);
    }
  }

  @Test
  void equalSubtreesAreEachDrawn() throws Exception {
    Tree.Node leaf = Tree.Node.terminal("x", Span.NONE);
    Tree tree = new Tree("A tree", Tree.Node.of("Pair", "", Span.NONE, List.of(leaf, leaf)));
    assertEquals(3, parse(PictureFiles.svg(tree)).getElementsByTagName("text").getLength());
  }

  @Test
  void severalPicturesShareAFileUnderTheirTitles() throws Exception {
    Group both =
        Group.of(
            new Tree("First", Tree.Node.terminal("a", Span.NONE)),
            Note.info("no picture"),
            new Tree("Second", Tree.Node.terminal("b", Span.NONE)));
    assertEquals(
        "FirstFirstaSecondb", parse(PictureFiles.svg(both)).getDocumentElement().getTextContent());
  }
}
