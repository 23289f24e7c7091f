package stagebook.kernel.view.markup;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A page or a picture as a tree. A string enters only as text or as an attribute's value, and both
 * are escaped here.
 */
public sealed interface Html {
  /** Text, shown as it is. */
  record Text(String text) implements Html {}

  /** A file that ships in the jar, or what {@link #render} made. No user's text may become one. */
  record Verbatim(String markup) implements Html {}

  /** A tag. Its methods change it and return it, so that calls chain. */
  record Element(String tag, Map<String, String> attributes, List<Html> children) implements Html {
    /** Sets an attribute, unless the value is empty. */
    public Element with(String name, String value) {
      if (!value.isEmpty()) {
        attributes.put(name, value);
      }
      return this;
    }

    /** Sets an attribute to the nearest whole number. */
    public Element with(String name, double value) {
      return with(name, Long.toString(Math.round(value)));
    }

    /** Adds a class, unless it is empty. */
    public Element classed(String cssClass) {
      return append("class", " ", cssClass);
    }

    /** Adds an inline declaration, unless it is empty. */
    public Element styled(String declaration) {
      return append("style", ";", declaration);
    }

    public Element add(Html child) {
      children.add(child);
      return this;
    }

    public Element text(String text) {
      return add(new Text(text));
    }

    private Element append(String name, String separator, String value) {
      if (!value.isEmpty()) {
        attributes.merge(name, value, (old, more) -> old + separator + more);
      }
      return this;
    }
  }

  static Element tag(String tag) {
    return new Element(tag, new LinkedHashMap<>(), new ArrayList<>());
  }

  static Element tag(String tag, String cssClass) {
    return tag(tag).classed(cssClass);
  }

  default String render() {
    StringBuilder page = new StringBuilder();
    write(this, page);
    return page.toString();
  }

  private static void write(Html html, StringBuilder page) {
    switch (html) {
      case Text(String text) -> escape(text, page);
      case Verbatim(String markup) -> page.append(markup);
      case Element element -> {
        page.append('<').append(element.tag());
        element
            .attributes()
            .forEach(
                (name, value) -> {
                  page.append(' ').append(name).append("=\"");
                  escape(value, page);
                  page.append('"');
                });
        page.append('>');
        element.children().forEach(child -> write(child, page));
        if (!element.tag().equals("img") && !element.tag().equals("input")) {
          page.append("</").append(element.tag()).append('>');
        }
      }
    }
  }

  private static void escape(String text, StringBuilder page) {
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      switch (c) {
        case '&' -> page.append("&amp;");
        case '<' -> page.append("&lt;");
        case '>' -> page.append("&gt;");
        case '"' -> page.append("&quot;");
        case '\n', '\t' -> page.append(c);
        default -> page.append(c < ' ' || c > '\uFFFD' ? '\uFFFD' : c); // XML forbids those.
      }
    }
  }
}
