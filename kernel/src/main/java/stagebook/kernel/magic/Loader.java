package stagebook.kernel.magic;

import java.util.List;
import stagebook.compiler.shape.Shape;
import stagebook.compiler.syntax.Notation;
import stagebook.kernel.files.InputFile;

/** Reads files that hold something other than a program, such as a grammar. */
public interface Loader {
  /** The extensions of its files, in lower case and without the dot. */
  List<String> extensions();

  /** The notations that it reads. Naming one with {@code --notation} hands it any file. */
  default List<? extends Notation> notations() {
    return List.of();
  }

  /** The options that it adds to {@code %load} and {@code stagebook show}. */
  default List<Option> options() {
    return List.of();
  }

  /** Makes the file's contents current in the workspace. */
  void load(InputFile file, Call call);

  /** What {@code %load} shows, once {@link #load} has succeeded. */
  Shape report(Call call);
}
