package stagebook.kernel.cell;

import java.util.List;
import stagebook.kernel.magic.Output;
import stagebook.kernel.workspace.Answer;
import stagebook.kernel.workspace.Current;
import stagebook.kernel.workspace.Workspace;
import stagebook.vm.base.Decoding;
import stagebook.vm.base.Diagnostic;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Source;
import stagebook.vm.base.Span;

/** Runs cells. It sees to it that no older program or answer outlives a cell that replaces it. */
public final class CellRunner {

  private final Workspace workspace;

  public CellRunner(Workspace workspace) {
    this.workspace = workspace;
  }

  /**
   * Runs one cell. It must be called inside a {@link Job}; a fault comes out as a {@link Rejected}.
   */
  public void run(String text, Output output) {
    Source source =
        source(
            BareMagic.asHelp(text, new Surroundings(workspace, workspace.language())).orElse(text));
    workspace.startCell(source);
    CellSurvey survey = CellSurvey.of(source);
    name(survey, failure(survey, Diagnostic.error(Span.NONE, "its cell could not be read", "")));
    if (survey.opensWithCheck()) {
      survey.refuseUnfinished();
      List<CellText> parts = CellText.parts(source, survey);
      workspace.withoutChange(() -> new CheckCell(workspace, output).run(parts));
      return;
    }
    CellRun cell;
    try {
      cell = new CellRun(read(source, survey), workspace, output);
      cell.prepare();
      if (!survey.names().isEmpty()) {
        Answer answer = cell.answer(survey.kind());
        name(survey, answer);
        // An empty answer is the latest one too.
        workspace.restore(answer);
      }
    } catch (Rejected rejected) {
      name(survey, failure(survey, rejected.diagnostic()));
      throw rejected;
    }
    cell.apply();
  }

  private Source source(String text) {
    try {
      Decoding.checkSize(Source.CELL, text.length());
      return Source.of(Source.CELL, text);
    } catch (Rejected rejected) {
      workspace.fail(Current.SLOT, rejected.diagnostic());
      throw rejected;
    }
  }

  /** A cell of code that cannot even be read still replaces the current one of its kind. */
  private CellText read(Source source, CellSurvey survey) {
    try {
      survey.refuseUnfinished();
      CellText text = CellText.parts(source, survey).getFirst();
      Surroundings around = Surroundings.of(text, workspace);
      StrayOption.refuse(text, around);
      BareValue.refuse(text, around);
      BareMagic.refuse(text, around);
      return text;
    } catch (Rejected rejected) {
      // A line that is refused as a magic is no code, even without its %.
      boolean oneLine = source.code().strip().indexOf('\n') < 0;
      if (survey.todo().isPresent() || (!oneLine && CellText.mayHoldCode(source))) {
        workspace.fail(survey.kind(), rejected.diagnostic());
      }
      throw rejected;
    }
  }

  private void name(CellSurvey survey, Answer answer) {
    survey.names().forEach(name -> workspace.name(name, answer));
  }

  private static Answer failure(CellSurvey survey, Diagnostic why) {
    return new Answer(survey.kind(), why);
  }
}
