package stagebook.kernel.magic;

import java.util.Optional;
import stagebook.compiler.program.Ending;
import stagebook.compiler.shape.Shape;
import stagebook.kernel.view.Format;
import stagebook.vm.base.Diagnostic;

/** Where a cell's or a command's results go. */
public interface Output {
  /** Text that a program prints. */
  void print(String text);

  /** A view, in the format that was asked for or else the usual one. */
  void show(Shape shape, Optional<Format> format);

  /** How a plain run ended. A notebook shows its result, and a terminal its closing output. */
  void finish(Ending ending);

  void warn(Diagnostic warning);

  /** Told many times a second how many steps a run has taken. */
  default void progress(long steps) {}
}
