package stagebook.kernel.cell;

import java.util.List;
import java.util.Optional;
import stagebook.compiler.program.Ending;
import stagebook.compiler.program.Language;
import stagebook.compiler.program.Program;
import stagebook.compiler.shape.Note;
import stagebook.compiler.shape.Shape;
import stagebook.kernel.magic.Call;
import stagebook.kernel.magic.CellState;
import stagebook.kernel.magic.Magic;
import stagebook.kernel.magic.Manual;
import stagebook.kernel.magic.Output;
import stagebook.kernel.magics.checks.NameMagic;
import stagebook.kernel.magics.notebook.LangMagic;
import stagebook.kernel.magics.notebook.LanguageCellMagic;
import stagebook.kernel.magics.notebook.LoadMagic;
import stagebook.kernel.marking.AnswerKinds;
import stagebook.kernel.marking.Body;
import stagebook.kernel.marking.Check;
import stagebook.kernel.marking.CheckCall;
import stagebook.kernel.view.Format;
import stagebook.kernel.workspace.Answer;
import stagebook.kernel.workspace.Current;
import stagebook.kernel.workspace.Workspace;
import stagebook.vm.base.Diagnostic;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Source;

/** Runs a cell of checks, each with its own code, up to the first that fails. */
final class CheckCell {
  private final Workspace workspace;
  private final Output output;

  // A language that is chosen above the first check holds for them all.
  private Optional<Language> cellLanguage = Optional.empty();

  CheckCell(Workspace workspace, Output output) {
    this.workspace = workspace;
    this.output = new WithoutResult(output);
  }

  void run(List<CellText> parts) {
    for (CellText part : parts) {
      Directive line =
          part.directives().stream()
              .filter(directive -> directive.magic() instanceof Check)
              .findFirst()
              .orElseThrow();
      try {
        Optional<Answer> named = CheckCall.named(line.given(), workspace);
        Body body = body(part, line, named);
        showViews(part, body, named);
        String passed = ((Check) line.magic()).judge(new CheckCall(line.given(), workspace, body));
        output.show(new Note(Note.Tone.GOOD, passed), Optional.empty());
      } catch (Rejected rejected) {
        throw rejected.orAt(line.span());
      }
    }
  }

  /**
   * Reads what follows a check, in a workspace of its own, where no cell can have left anything.
   */
  private Body body(CellText part, Directive check, Optional<Answer> named) {
    Language usual =
        cellLanguage.or(() -> named.flatMap(AnswerKinds::language)).orElse(workspace.language());
    Workspace apart = new Workspace(workspace.host(), usual, workspace.folder());
    CellState state = new CellState(part::notation, true);
    for (Directive directive : part.directives()) {
      if (directive.magic() instanceof NameMagic) {
        throw Rejected.usage(
            directive.span(),
            "a cell with a check changes nothing, so it cannot name an answer",
            "put the answer and its %name in a cell of their own; a check finds them with --of");
      }
      if (directive.magic().manual().takes() == Manual.Takes.NOTATION) {
        part.refuseMagicsInNotation();
      }
      if (!isView(directive)) {
        try {
          directive.magic().prepare(new Call(directive.given(), apart, state, output));
        } catch (Rejected rejected) {
          throw rejected.orAt(directive.span());
        }
      }
      if (choosesLanguage(directive) && directive.span().start() < check.span().start()) {
        cellLanguage = Optional.of(state.language(apart));
      }
    }
    Language language = state.language(apart);
    Optional<Source> code = state.codeTaken() ? Optional.empty() : part.code(language.lexicon());
    Optional<Program> whole =
        state
            .reader()
            .map(reader -> reader.apply(code.orElseGet(part::notation)))
            .or(state::loaded);
    Optional<Answer> own =
        whole
            .map(program -> new Answer(Current.SLOT, Current.of(program)))
            .or(() -> apart.latest(AnswerKinds.slots()));
    if (own.isPresent() && code.isPresent() && state.reader().isEmpty()) {
      throw Rejected.usage(
          "this check has both a loaded file and code of its own", "keep one of them");
    }
    return new Body(language, own, own.isPresent() ? Optional.empty() : code);
  }

  /** Views that are stacked on a check show its code, or else the answer. */
  private void showViews(CellText part, Body body, Optional<Answer> named) {
    if (part.directives().stream().noneMatch(CheckCell::isView)) {
      return;
    }
    workspace.withoutChange(
        () -> {
          workspace.switchTo(body.language());
          named.ifPresent(workspace::restore);
          CellRun run = new CellRun(part, workspace, output);
          run.prepare();
          run.apply();
        });
  }

  private static boolean isView(Directive directive) {
    Magic magic = directive.magic();
    return !(magic instanceof Check
        || magic instanceof LoadMagic
        || magic instanceof NameMagic
        || choosesLanguage(directive)
        || magic.manual().takes() == Manual.Takes.NOTATION);
  }

  private static boolean choosesLanguage(Directive directive) {
    return directive.magic() instanceof LanguageCellMagic || directive.magic() instanceof LangMagic;
  }

  /** nbgrader takes a result that reads as a number for the score, so it is shown as a view. */
  private record WithoutResult(Output output) implements Output {
    @Override
    public void print(String text) {
      output.print(text);
    }

    @Override
    public void show(Shape shape, Optional<Format> format) {
      output.show(shape, format);
    }

    @Override
    public void finish(Ending ending) {
      ending.result().ifPresent(result -> show(result, Optional.empty()));
    }

    @Override
    public void warn(Diagnostic warning) {
      output.warn(warning);
    }
  }
}
