package stagebook.kernel.view.html;

import static java.nio.charset.StandardCharsets.UTF_8;
import static stagebook.kernel.view.markup.Html.tag;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import stagebook.kernel.view.markup.Html;
import stagebook.kernel.view.markup.Html.Element;
import stagebook.vm.base.Source;
import stagebook.vm.base.Span;
import stagebook.vm.base.Words;

/**
 * One output while it is drawn: the styles and scripts that it needs, and the room that is left.
 */
final class Page {
  /** In bytes. With its text form, an output stays under 2 MB. */
  static final long ROOM = 1_400_000;

  private static final int BANDS = 6;
  private static final int MAX_LAID_OUT = 600;

  private static final String UNTRUSTED =
      "To see this view’s pictures and controls, run the cell, or choose “Trust Notebook” in the command palette.";

  private final long rows;
  private final Set<String> styles = new LinkedHashSet<>(List.of("base"));
  private final Set<String> scripts = new LinkedHashSet<>();
  private final Map<Source, Long> sourceStarts = new HashMap<>();
  private long nextSourceStart;
  private long room;
  private int laidOut;
  private boolean linking;
  private boolean tipped;

  Page(long rows, long room) {
    this.rows = rows;
    this.room = room;
  }

  /** The most rows that a table shows. */
  long rows() {
    return rows;
  }

  void useStyle(String name) {
    styles.add(name);
  }

  /** An explanation for whoever points at something, which a script brings to others too. */
  String tip(String text) {
    tipped |= !text.isEmpty();
    return text;
  }

  /** Has a script start on {@code host}, which must be complete. */
  Element run(String name, Element host) {
    scripts.add(name);
    return host.add(tag(Assets.element(name)));
  }

  /** Draws something whose panes light up together. Inside another such, it joins that one. */
  Element linked(Supplier<Element> draw) {
    if (linking) {
      return draw.get();
    }
    linking = true;
    Element host = draw.get();
    linking = false;
    return sourceStarts.isEmpty() ? host : run("link", host);
  }

  /** Makes an element a pane, if panes are being linked. */
  Element pane(Element element) {
    return element.with("data-pane", linking ? "items" : "");
  }

  /** A span's {@link #key}, or nothing where no script would read it. */
  String link(Span span) {
    return linking ? key(span) : "";
  }

  /** A span as "start,end", counted as if all the page's sources were one text. */
  String key(Span span) {
    if (span.isNone()) {
      return "";
    }
    long start =
        sourceStarts.computeIfAbsent(
            span.source(),
            source -> {
              long first = nextSourceStart;
              nextSourceStart += source.text().length() + 1;
              return first;
            });
    return (start + span.start()) + "," + (start + span.end());
  }

  /** The class that gives a source line, and all that came from it, one colour. */
  String band(Span span) {
    return span.isNone() ? "" : band(span.line());
  }

  String band(int number) {
    useStyle("listing");
    return "sb-b" + number % BANDS;
  }

  /** Whether there is still time to lay out a graph of so many nodes, which are then counted. */
  boolean mayLayOut(int nodes) {
    laidOut += nodes;
    return laidOut <= MAX_LAID_OUT;
  }

  boolean isFull() {
    return room <= 0;
  }

  /** Writes out something finished, and counts it against the room. */
  Html spend(Html finished) {
    String markup = finished.render();
    for (byte each : markup.getBytes(UTF_8)) {
      // A notebook is JSON, in which these take two bytes.
      room -= each == '"' || each == '\\' || each == '\n' || each == '\t' ? 2 : 1;
    }
    return new Html.Verbatim(markup);
  }

  /** Like {@link #spend}, for something that is left out unless it fits whole. */
  Optional<Html> spendIfRoom(Html finished) {
    long before = room;
    Html written = spend(finished);
    if (isFull()) {
      room = before;
      return Optional.empty();
    }
    return Optional.of(written);
  }

  /** Draws the next of {@code parts} that remain, in no more than its share of the room. */
  Html sharing(int parts, Supplier<Html> draw) {
    long reserved = room - room / parts;
    room -= reserved;
    Html drawn = draw.get();
    room += reserved;
    return drawn;
  }

  /** Says that so many things were left out for want of room. */
  static String leftOut(long count, String noun) {
    return "… "
        + Words.count(count, "more " + noun)
        + " would make this view too large; %save writes all to a .txt file";
  }

  /** Puts around a view what all views have. The inline style holds in an untrusted notebook. */
  Html framed(Html view) {
    useStyle("frame");
    Element frame = tag("div", "sb-bounds").styled("max-height:42em;overflow:auto").add(view);
    Element host = tag("div", "sb-view").add(tag("p", "sb-untrusted").text(UNTRUSTED)).add(frame);
    return run("frame", tipped ? run("tips", host) : host);
  }

  /** The whole output. It stands alone, wherever it is put and however often. */
  String finish(Html body) {
    String markup = body.render();
    Set<String> classes = StyleSheet.classesIn(markup);
    Optional<Assets.Scripts> code =
        scripts.isEmpty() ? Optional.empty() : Optional.of(Assets.scripts(List.copyOf(scripts)));
    code.ifPresent(used -> classes.addAll(used.classes()));
    Element style = tag("style");
    styles.forEach(name -> style.add(new Html.Verbatim(Assets.style(name).forClasses(classes))));
    // The last two classes keep MathJax away from dollars in users' text.
    Element root =
        tag("div", "sb tex2jax_ignore mathjax_ignore").add(style).add(new Html.Verbatim(markup));
    code.ifPresent(used -> root.add(tag("script").add(new Html.Verbatim(used.text()))));
    return root.render();
  }
}
