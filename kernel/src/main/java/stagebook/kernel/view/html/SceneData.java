package stagebook.kernel.view.html;

import static stagebook.kernel.json.Json.object;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import stagebook.compiler.shape.GcReport;
import stagebook.compiler.shape.HeapScene;
import stagebook.vm.base.Job;
import stagebook.vm.code.Tagged;
import stagebook.vm.heap.Action;
import stagebook.vm.heap.HeapSurvey;

/** Heaps and collections as {@code heap-state.js} reads them. Sites are numbered as they occur. */
final class SceneData {
  private final Map<HeapScene.Site, Integer> sites = new LinkedHashMap<>();

  int numberOf(HeapScene.Site site) {
    return sites.computeIfAbsent(site, key -> sites.size());
  }

  /** All that have been numbered. */
  List<?> sites() {
    return sites.keySet().stream()
        .map(
            site ->
                object(
                    "title", site.title(),
                    "place", site.place(),
                    "text", site.excerpt()))
        .toList();
  }

  Object scene(HeapScene scene) {
    Job.checkpoint();
    return object(
        "parts", parts(scene.parts()),
        "roots",
            scene.roots().stream()
                .map(
                    root ->
                        object(
                            "owner", root.owner(),
                            "name", root.name(),
                            "word", Tagged.text(root.pointer())))
                .toList(),
        "objects", scene.objects().stream().map(this::item).toList(),
        "whole", scene.whole());
  }

  Object playback(GcReport.Playback playback) {
    return object(
        "number", playback.number(),
        "scene", scene(playback.before()),
        "steps", playback.steps().stream().map(SceneData::step).toList(),
        "partsAfter", parts(playback.partsAfter()));
  }

  private static Object parts(List<HeapSurvey.Part> parts) {
    return parts.stream()
        .map(part -> object("name", part.name(), "start", part.start(), "end", part.end()))
        .toList();
  }

  private Object item(HeapScene.Item item) {
    return object(
        "address", item.address(),
        "size", item.size(),
        "words", item.words(),
        "site", numberOf(item.site()),
        "live", item.live(),
        "count", item.count().orElse(-1),
        "remembered", item.remembered());
  }

  private static Object step(GcReport.Step step) {
    return object(
        "phase", step.phase(),
        "sentence", step.sentence(),
        "actions", step.actions().stream().map(SceneData::action).toList(),
        "pointers", step.pointers());
  }

  private static List<Object> action(Action action) {
    return switch (action) {
      case Action.ReadRoot(int root, long word) -> List.of("readRoot", root, Tagged.number(word));
      case Action.WriteRoot(int root, long word) -> List.of("writeRoot", root, Tagged.number(word));
      case Action.Read(int address, long word) ->
          List.of("read", address, Tagged.isPointer(word) ? Tagged.number(word) : -1);
      case Action.Write(int address, long word) -> List.of("write", address, Tagged.number(word));
      case Action.Mark(int object, int size) -> List.of("mark", object, size);
      case Action.Unmark(int object, int size) -> List.of("unmark", object, size);
      case Action.SetCount(int object, int count) -> List.of("count", object, count);
      case Action.Move(int object, int size, int copy) -> List.of("move", object, copy);
      case Action.Free(int object, int size) -> List.of("free", object, size);
      case Action.Abandon(int start, int end) -> List.of("abandon", start, end);
    };
  }
}
