package stagebook.kernel.view;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.LinkedHashMap;
import java.util.Map;
import stagebook.compiler.shape.Shape;
import stagebook.compiler.shape.ValueText;
import stagebook.kernel.view.html.HtmlView;

/** A shape as a notebook's output: one text for each MIME type. */
public final class Bundle {
  /** The text that goes with HTML is cut after this many bytes, to keep an output under 2 MB. */
  private static final int MAX_TEXT = 250_000;

  private Bundle() {}

  public static Map<String, String> of(Shape shape, Format format, long rows) {
    Map<String, String> bundle = new LinkedHashMap<>();
    String text =
        (format == Format.HTML ? Format.TEXT : format).render(shape, rows).stripTrailing();
    boolean drawn = format == Format.HTML && !(shape instanceof ValueText);
    bundle.put("text/plain", drawn ? cut(text) : text);
    if (drawn) {
      bundle.put("text/html", HtmlView.render(shape, rows));
    } else if (format == Format.SVG) {
      bundle.put("image/svg+xml", text);
    }
    return bundle;
  }

  private static String cut(String text) {
    byte[] bytes = text.getBytes(UTF_8);
    if (bytes.length <= MAX_TEXT) {
      return text;
    }
    String head = new String(bytes, 0, MAX_TEXT, UTF_8);
    return head.substring(0, head.lastIndexOf('\n') + 1)
        + "… the rest is cut; --format text shows it";
  }
}
