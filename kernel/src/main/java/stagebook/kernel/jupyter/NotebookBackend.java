package stagebook.kernel.jupyter;

import static stagebook.kernel.json.Json.object;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import stagebook.compiler.program.Language;
import stagebook.kernel.Version;
import stagebook.kernel.cell.CellRunner;
import stagebook.kernel.editor.Completion;
import stagebook.kernel.editor.Inspection;
import stagebook.kernel.editor.Unfinished;
import stagebook.kernel.json.Json;
import stagebook.kernel.marking.Candidate;
import stagebook.kernel.marking.Failure;
import stagebook.kernel.protocol.Backend;
import stagebook.kernel.view.Bundle;
import stagebook.kernel.view.Format;
import stagebook.kernel.workspace.Host;
import stagebook.kernel.workspace.Workspace;
import stagebook.vm.base.Diagnostic;
import stagebook.vm.base.DiagnosticText;
import stagebook.vm.base.Job;
import stagebook.vm.base.Rejected;
import stagebook.vm.run.Limits;

/** Joins the protocol to a workspace. */
public final class NotebookBackend implements Backend {
  private final Language startingLanguage;
  private final Workspace workspace;
  private volatile Job job = new Job();

  public NotebookBackend(Language language, Path folder) {
    this.startingLanguage = language;
    this.workspace = new Workspace(Host.NOTEBOOK, language, folder);
  }

  /** Does what a first cell will do, and throws the outcome away. */
  public static void rehearse(Language language) {
    NotebookBackend scratch = new NotebookBackend(language, Path.of(""));
    Json.bytes(scratch.info());
    scratch.execute("1 + 1", Outputs.NOWHERE);
  }

  @Override
  public Map<String, Object> info() {
    String name = startingLanguage.name();
    Map<String, Object> language =
        object(
            "name",
            name,
            "version",
            Version.NUMBER,
            "mimetype",
            "text/x-" + name,
            "file_extension",
            "." + startingLanguage.extensions().getFirst(),
            "pygments_lexer",
            "stagebook-" + name,
            "codemirror_mode",
            "stagebook-" + name);
    return object(
        "implementation",
        "stagebook",
        "implementation_version",
        Version.NUMBER,
        "language_info",
        language,
        "banner",
        "Stagebook "
            + Version.NUMBER
            + " for "
            + startingLanguage.title()
            + ". %help lists the magics.",
        "help_links",
        List.of());
  }

  @Override
  public Optional<Failure> execute(String code, Outputs outputs) {
    NotebookOutput output = new NotebookOutput(workspace, outputs);
    try {
      newJob().run(() -> new CellRunner(workspace).run(code, output));
      output.endPrintout(Optional.empty());
      return Optional.empty();
    } catch (Rejected rejected) {
      Diagnostic diagnostic = rejected.diagnostic();
      output.endPrintout(Optional.of(diagnostic));
      return Optional.of(
          new Failure(
              name(diagnostic.kind()),
              diagnostic.message(),
              DiagnosticText.render(diagnostic, true).lines().toList()));
    }
  }

  @Override
  public void interrupt() {
    job.stop();
  }

  @Override
  public Completions complete(String code, int cursor) {
    return orElse(
        () -> {
          Completion found = Completion.at(workspace, code, cursor);
          return new Completions(
              found.start(),
              cursor,
              found.candidates().stream()
                  .map(each -> new Candidate(each.text(), each.type(), each.detail()))
                  .toList());
        },
        new Completions(cursor, cursor, List.of()));
  }

  @Override
  public Optional<Map<String, String>> inspect(String code, int cursor) {
    return orElse(
        () ->
            Inspection.at(workspace, code, cursor)
                .map(shape -> Bundle.of(shape, Format.TEXT, Limits.UNLIMITED)),
        Optional.empty());
  }

  @Override
  public Completeness completeness(String code) {
    return orElse(
        () -> Unfinished.is(workspace, code) ? Completeness.INCOMPLETE : Completeness.COMPLETE,
        Completeness.INVALID);
  }

  /** Half-typed text is often wrong, and an editor has no use for the reason. */
  private <T> T orElse(Supplier<T> work, T fallback) {
    try {
      return newJob().call(work);
    } catch (Rejected rejected) {
      return fallback;
    }
  }

  private Job newJob() {
    Job fresh = new Job();
    job = fresh;
    return fresh;
  }

  private static String name(Diagnostic.Kind kind) {
    return switch (kind) {
      case WARNING, COMPILE -> "CompileError";
      case RUN -> "RuntimeError";
      case LIMIT -> "LimitError";
      case USAGE -> "UsageError";
      case CHECK -> "CheckFailed";
      // The name by which nbclient and nbgrader know an interrupt.
      case INTERRUPT -> "KeyboardInterrupt";
      case INTERNAL -> "InternalError";
    };
  }
}
