package stagebook.kernel;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import stagebook.compiler.lang.Languages;
import stagebook.compiler.program.Ending;
import stagebook.compiler.shape.Shape;
import stagebook.kernel.cell.CellRunner;
import stagebook.kernel.magic.Output;
import stagebook.kernel.view.Bundle;
import stagebook.kernel.view.Format;
import stagebook.kernel.workspace.Host;
import stagebook.kernel.workspace.Setting;
import stagebook.kernel.workspace.Workspace;
import stagebook.vm.base.Diagnostic;
import stagebook.vm.base.Job;
import stagebook.vm.base.Rejected;

/** A notebook without a kernel: it runs cells and returns all that a user would see, as text. */
public final class Notebook implements Output {
  private final Workspace workspace;
  private final StringBuilder seen = new StringBuilder();
  private final List<Shape> shapes = new ArrayList<>();
  private Optional<Diagnostic> error = Optional.empty();

  public Notebook(String language, Path folder) {
    workspace = new Workspace(Host.NOTEBOOK, Languages.named(language), folder);
  }

  public Workspace workspace() {
    return workspace;
  }

  /** Runs a cell. A result is shown after {@code Out:}. */
  public String run(String cell) {
    seen.setLength(0);
    shapes.clear();
    error = Optional.empty();
    try {
      new Job().run(() -> new CellRunner(workspace).run(cell, this));
    } catch (Rejected rejected) {
      error = Optional.of(rejected.diagnostic());
      warn(rejected.diagnostic());
    }
    return seen.toString();
  }

  /** The views of the last cell. */
  public List<Shape> shapes() {
    return shapes;
  }

  /** The error of the last cell. */
  public Optional<Diagnostic> error() {
    return error;
  }

  @Override
  public void print(String text) {
    seen.append(text);
  }

  @Override
  public void show(Shape shape, Optional<Format> format) {
    shapes.add(shape);
    line(
        Bundle.of(shape, format.orElse(Format.HTML), workspace.setting(Setting.ROWS))
            .get("text/plain"));
  }

  @Override
  public void finish(Ending ending) {
    ending
        .result()
        .ifPresent(
            result -> line("Out: " + Format.TEXT.render(result, Long.MAX_VALUE).stripTrailing()));
  }

  @Override
  public void warn(Diagnostic warning) {
    line(warning.render());
  }

  private void line(String text) {
    seen.append(seen.isEmpty() || seen.charAt(seen.length() - 1) == '\n' ? "" : "\n")
        .append(text)
        .append('\n');
  }
}
