package stagebook.kernel.json;

import java.util.List;
import java.util.Map;

/** An object that was read. A field that is missing, or of the wrong type, gives the fallback. */
public record JsonObject(Map<String, Object> fields) {
  public static final JsonObject EMPTY = new JsonObject(Map.of());

  public String text(String name, String fallback) {
    return fields.get(name) instanceof String text ? text : fallback;
  }

  public int number(String name, int fallback) {
    return fields.get(name) instanceof Integer number ? number : fallback;
  }

  public boolean flag(String name, boolean fallback) {
    return fields.get(name) instanceof Boolean flag ? flag : fallback;
  }

  public JsonObject object(String name) {
    return fields.get(name) instanceof JsonObject object ? object : EMPTY;
  }

  public List<?> list(String name) {
    return fields.get(name) instanceof List<?> items ? items : List.of();
  }
}
