package stagebook.kernel.magic;

import java.util.List;
import stagebook.kernel.workspace.Workspace;

/**
 * A magic, which is also a stage of {@code stagebook show}. To add one, implement this and name it
 * in {@code Magics}. Its options, help, completion and reference entry all come from its manual.
 */
public interface Magic {
  Manual manual();

  /** Acts before the cell's code is read, as a change of language or settings must. */
  default void prepare(Call call) {}

  /** Acts once the cell's code is the current program. */
  default void apply(Call call) {}

  /** Whether the cell's code is there for this magic's sake, and so is not run. */
  default boolean usesCode() {
    return manual().takes() == Manual.Takes.CODE;
  }

  /** What Tab offers as its words. */
  default List<String> suggestions(Workspace workspace, String typed) {
    return List.of();
  }
}
