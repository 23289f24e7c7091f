package stagebook.kernel.course;

import static java.nio.charset.StandardCharsets.UTF_8;
import static stagebook.kernel.json.Json.object;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import stagebook.compiler.lang.Languages;
import stagebook.kernel.json.Json;
import stagebook.kernel.json.JsonObject;
import stagebook.kernel.jupyter.NotebookBackend;
import stagebook.kernel.protocol.Backend;
import stagebook.vm.base.Job;

/** Runs a lecture in this process, which is far quicker than starting a kernel for it. */
public final class LectureRun {
  /** The tag of a cell whose output answers a question that the reader should try first. */
  private static final String ANSWER = "answer";

  private final Backend backend;
  private int count;

  private LectureRun(Backend backend) {
    this.backend = backend;
  }

  /** The notebook as Jupyter would save it after running every cell in this folder. */
  public static byte[] withOutputs(byte[] lecture, Path folder) {
    JsonObject notebook = read(lecture);
    JsonObject metadata = notebook.object("metadata");
    String language = metadata.object("kernelspec").text("language", "");
    Backend backend = new NotebookBackend(Languages.named(language), folder);
    LectureRun run = new LectureRun(backend);
    List<Object> cells = new ArrayList<>();
    for (Object each : notebook.list("cells")) {
      Job.checkpoint();
      JsonObject cell = (JsonObject) each;
      cells.add(cell.text("cell_type", "").equals("code") ? run.execute(cell) : cell);
    }
    Object info = backend.info().getOrDefault("language_info", Map.of());
    return Json.pretty(
            with(
                notebook,
                object("cells", cells, "metadata", with(metadata, object("language_info", info)))))
        .getBytes(UTF_8);
  }

  private Map<String, Object> execute(JsonObject cell) {
    String lines = cell.list("source").stream().map(String::valueOf).collect(Collectors.joining());
    StoredOutputs outputs = new StoredOutputs(++count);
    backend.execute(cell.text("source", lines), outputs).ifPresent(outputs::fail);
    Map<String, Object> fields =
        with(cell, object("execution_count", count, "outputs", outputs.all()));
    JsonObject metadata = cell.object("metadata");
    if (metadata.list("tags").contains(ANSWER)) {
      fields.put(
          "metadata",
          with(metadata, object("collapsed", true, "jupyter", object("outputs_hidden", true))));
    }
    return fields;
  }

  private static Map<String, Object> with(JsonObject original, Map<String, Object> changes) {
    Map<String, Object> fields = new LinkedHashMap<>(original.fields());
    fields.putAll(changes);
    return fields;
  }

  private static JsonObject read(byte[] lecture) {
    try {
      return Json.read(lecture);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
