package stagebook.compiler.shape;

import java.util.List;
import java.util.Optional;

/**
 * A heap at one moment.
 *
 * @param sites those that have objects there, the largest first
 * @param overview all of a heap that is too large for one scene
 * @param closeUps the scenes that a reader can choose from; a small heap has one, with everything
 * @param chosen the index of the one to show first
 */
public record HeapMap(
    String title,
    String summary,
    List<SiteTotal> sites,
    Optional<Occupancy> overview,
    List<CloseUp> closeUps,
    int chosen)
    implements Shape {
  /** A number of objects, and their words. */
  public record Amount(int objects, int words) {}

  /** What one site has in the heap. */
  public record SiteTotal(HeapScene.Site site, Amount live, Amount garbage) {}

  /** A scene, which may stand for a site. */
  public record CloseUp(String title, Optional<HeapScene.Site> site, HeapScene scene) {}
}
