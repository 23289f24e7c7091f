package stagebook.kernel.jupyter;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import stagebook.compiler.program.Ending;
import stagebook.compiler.shape.Shape;
import stagebook.kernel.magic.Output;
import stagebook.kernel.protocol.Backend;
import stagebook.kernel.view.Bundle;
import stagebook.kernel.view.Format;
import stagebook.kernel.workspace.Setting;
import stagebook.kernel.workspace.Workspace;
import stagebook.vm.base.Diagnostic;
import stagebook.vm.base.DiagnosticText;
import stagebook.vm.base.Words;

/**
 * Sends what a cell makes to its notebook. Nothing goes to stderr, which nbgrader marks as wrong.
 */
final class NotebookOutput implements Output {
  private static final long FIRST_PROGRESS_NANOS = TimeUnit.SECONDS.toNanos(1);
  private static final long NEXT_PROGRESS_NANOS = TimeUnit.MILLISECONDS.toNanos(250);

  private final Workspace workspace;
  private final Backend.Outputs outputs;
  private Optional<Printout> printout = Optional.empty();
  private long progressDue = System.nanoTime() + FIRST_PROGRESS_NANOS;

  NotebookOutput(Workspace workspace, Backend.Outputs outputs) {
    this.workspace = workspace;
    this.outputs = outputs;
  }

  @Override
  public void print(String text) {
    if (printout.isEmpty()) {
      printout = Optional.of(new Printout(outputs, workspace.setting(Setting.LINES)));
    }
    printout.get().print(text);
  }

  /** Ends the printed text, because another output follows or the cell is over. */
  void endPrintout(Optional<Diagnostic> error) {
    printout.ifPresent(printed -> printed.finish(error));
    printout = Optional.empty();
  }

  @Override
  public void show(Shape shape, Optional<Format> format) {
    endPrintout(Optional.empty());
    outputs.display(bundle(shape, format.orElse(Format.HTML)));
  }

  @Override
  public void finish(Ending ending) {
    endPrintout(Optional.empty());
    ending.result().ifPresent(result -> outputs.result(bundle(result, Format.HTML)));
  }

  @Override
  public void warn(Diagnostic warning) {
    endPrintout(Optional.empty());
    outputs.display(Map.of("text/plain", DiagnosticText.render(warning, true)));
  }

  @Override
  public void progress(long steps) {
    long now = System.nanoTime();
    if (now - progressDue >= 0) {
      progressDue = now + NEXT_PROGRESS_NANOS;
      outputs.progress(
          printout.map(Printout::latest).orElse("")
              + "Running: "
              + Words.count(steps, "step")
              + " so far");
    }
  }

  private Map<String, String> bundle(Shape shape, Format format) {
    return Bundle.of(shape, format, workspace.setting(Setting.ROWS));
  }
}
