package stagebook.compiler.shape;

import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import stagebook.vm.heap.Action;
import stagebook.vm.heap.Extent;
import stagebook.vm.heap.HeapSurvey;
import stagebook.vm.run.HeapOptions;

/**
 * A run's garbage collections. All amounts are in words.
 *
 * @param allocated with the headers of the {@code objects}
 * @param count how many collections there were
 * @param collections the first {@link #MOST_LISTED}, and any later one that has a playback
 * @param chosen the number of the collection that the reader asked for
 */
public record GcReport(
    String title,
    HeapOptions heap,
    long allocated,
    long objects,
    long count,
    Chart chart,
    List<Collection> collections,
    List<Playback> playbacks,
    OptionalLong chosen,
    List<Note> remarks)
    implements Shape {
  public static final int MOST_LISTED = 1_000;
  public static final int MOST_VISITED = 100;

  /**
   * One collection.
   *
   * @param number from 1
   * @param cause the construct that asked for room
   * @param traced the words of the objects marked or copied
   * @param pause those, and the words of the objects swept or freed
   * @param gaps where the next object could go afterwards
   * @param visited the addresses of the first objects marked or copied, or of the lowest freed
   */
  public record Collection(
      long number,
      Extent extent,
      HeapScene.Site cause,
      int before,
      int after,
      int live,
      long traced,
      long pause,
      HeapSurvey.Gaps gaps,
      List<Integer> visited) {}

  /**
   * A collection, step by step. The first step does nothing, and says why it runs.
   *
   * @param partsAfter what the heap's parts are called at the last step
   */
  public record Playback(
      long number, HeapScene before, List<Step> steps, List<HeapSurvey.Part> partsAfter) {}

  /**
   * A few actions that belong together.
   *
   * @param pointers the collector's own addresses afterwards, such as scan and free
   */
  public record Step(
      String phase, String sentence, List<Action> actions, Map<String, Integer> pointers) {}
}
