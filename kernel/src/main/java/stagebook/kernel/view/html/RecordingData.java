package stagebook.kernel.view.html;

import static stagebook.kernel.json.Json.object;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import stagebook.compiler.shape.Recording;
import stagebook.vm.base.Job;
import stagebook.vm.base.Span;
import stagebook.vm.base.Words;
import stagebook.vm.run.Snapshot;

/** A recording as {@code recording.js} reads it. */
final class RecordingData {
  private RecordingData() {}

  static String pack(Recording recording, String panes, Function<Span, String> key) {
    List<Object> steps =
        Stream.concat(Stream.of(recording.start()), recording.steps().stream())
            .map(step -> step(step, key))
            .toList();
    return Packing.pack(
        object(
            "panes", panes,
            "entries", entries(recording.entries()),
            "steps", steps,
            "skipped", recording.skipped(),
            "total", recording.total(),
            "ending", recording.ending(),
            "opensAt", recording.opensAt()));
  }

  static List<Object> entries(List<Recording.Entry> entries) {
    return entries.stream().map(RecordingData::entry).toList();
  }

  private static Object step(Recording.Moment step, Function<Span, String> key) {
    Job.checkpoint();
    List<Object> edits =
        step.edits().stream()
            .<Object>map(
                edit ->
                    switch (edit) {
                      case Recording.Keep(int from, int count) -> List.of(from, count);
                      case Recording.Put(int entry) -> entry;
                    })
            .toList();
    return List.of(
        step.instruction(),
        key.apply(step.span()),
        step.action(),
        step.sentence(),
        step.depth(),
        Words.lower(step.flow()),
        step.printed(),
        edits);
  }

  private static Object entry(Recording.Entry entry) {
    Job.checkpoint();
    return switch (entry) {
      case Recording.Heading(Snapshot.Kind kind, String title, int depth, int omitted) ->
          object("kind", Words.lower(kind), "title", title, "depth", depth, "omitted", omitted);
      case Recording.Content word ->
          object(
              "place",
              word.place(),
              "name",
              word.name(),
              "role",
              word.role().description(),
              "variable",
              word.role().isVariable(),
              "link",
              word.link().map(Words::lower).orElse(""),
              "refersTo",
              word.refersTo(),
              "value",
              word.value());
    };
  }
}
