package stagebook.kernel.course;

import static stagebook.kernel.json.Json.object;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import stagebook.kernel.protocol.Backend;

/** One cell's outputs, as a notebook file holds them. */
final class StoredOutputs implements Backend.Outputs {
  private final int count;
  private final List<Map<String, Object>> outputs = new ArrayList<>();
  private final StringBuilder printed = new StringBuilder();

  StoredOutputs(int count) {
    this.count = count;
  }

  @Override
  public void print(String text) {
    printed.append(text);
  }

  @Override
  public void takeBackPrinted() {
    printed.setLength(0);
  }

  @Override
  public void display(Map<String, String> bundle) {
    add("display_data", content(bundle));
  }

  @Override
  public void result(Map<String, String> bundle) {
    Map<String, Object> content = content(bundle);
    content.put("execution_count", count);
    add("execute_result", content);
  }

  @Override
  public void progress(String text) {}

  void fail(Backend.Failure failure) {
    add(
        "error",
        object(
            "ename",
            failure.name(),
            "evalue",
            failure.message(),
            "traceback",
            failure.traceback()));
  }

  List<Map<String, Object>> all() {
    endPrinting();
    return List.copyOf(outputs);
  }

  /** Sorted, so that every run writes the same bytes. */
  private static Map<String, Object> content(Map<String, String> bundle) {
    return object("data", new TreeMap<>(bundle), "metadata", Map.of());
  }

  private void add(String type, Map<String, Object> content) {
    endPrinting();
    content.put("output_type", type);
    outputs.add(content);
  }

  private void endPrinting() {
    if (!printed.isEmpty()) {
      outputs.add(object("name", "stdout", "output_type", "stream", "text", printed.toString()));
      printed.setLength(0);
    }
  }
}
