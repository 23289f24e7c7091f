package stagebook.kernel.view;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import stagebook.compiler.shape.Shape;
import stagebook.kernel.view.html.HtmlView;
import stagebook.kernel.view.picture.PictureFiles;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Words;

/** The ways to write a shape down. */
public enum Format {
  TEXT("txt"),
  HTML("html"),
  JSON("json"),
  PLAIN("tsv"),
  SVG("svg"),
  DOT("dot");

  private final String extension;

  Format(String extension) {
    this.extension = extension;
  }

  public static List<String> keys() {
    return Arrays.stream(values()).map(Format::key).toList();
  }

  public static Format named(String key) {
    return Arrays.stream(values())
        .filter(format -> format.key().equalsIgnoreCase(key))
        .findFirst()
        .orElseThrow(
            () ->
                Rejected.usage(
                    "there is no format called " + Words.quote(key),
                    "choose " + Words.list(keys(), "or")));
  }

  public static Optional<Format> ofExtension(String extension) {
    return Arrays.stream(values()).filter(format -> format.extension.equals(extension)).findFirst();
  }

  public String key() {
    return Words.lower(this);
  }

  public String extension() {
    return extension;
  }

  /** The contents of a file. Formats for readers show at most {@code rows} rows of each table. */
  public String render(Shape shape, long rows) {
    return switch (this) {
      case TEXT -> TextView.render(shape, rows);
      case HTML -> HtmlView.page(shape, rows);
      case JSON -> JsonView.render(shape);
      case PLAIN -> PlainView.render(shape);
      case SVG -> PictureFiles.svg(shape);
      case DOT -> PictureFiles.dot(shape);
    };
  }
}
