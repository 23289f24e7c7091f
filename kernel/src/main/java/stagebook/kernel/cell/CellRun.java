package stagebook.kernel.cell;

import java.util.Optional;
import java.util.function.BiConsumer;
import stagebook.compiler.back.show.ModuleView;
import stagebook.compiler.program.CompileOptions;
import stagebook.compiler.program.Language;
import stagebook.compiler.program.ModuleProgram;
import stagebook.compiler.program.Program;
import stagebook.kernel.magic.Call;
import stagebook.kernel.magic.CellState;
import stagebook.kernel.magic.Magic;
import stagebook.kernel.magic.Output;
import stagebook.kernel.magic.ParsedArguments;
import stagebook.kernel.magics.checks.NameMagic;
import stagebook.kernel.magics.runs.RunMagic;
import stagebook.kernel.marking.AnswerKinds;
import stagebook.kernel.marking.Failure;
import stagebook.kernel.workspace.Answer;
import stagebook.kernel.workspace.Current;
import stagebook.kernel.workspace.Slot;
import stagebook.kernel.workspace.Workspace;
import stagebook.vm.base.Diagnostic;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Source;

/**
 * One run of a cell: it prepares the magics, reads the code, runs it unless a magic uses it, and
 * applies the magics.
 */
final class CellRun {
  private final CellText text;
  private final Workspace workspace;
  private final Output output;
  private final CellState state;
  private final Optional<Answer> earlier;

  CellRun(CellText text, Workspace workspace, Output output) {
    this.text = text;
    this.workspace = workspace;
    this.output = output;
    this.earlier = workspace.latest(AnswerKinds.slots());
    this.state =
        new CellState(
            text::notation,
            text.directives().stream().anyMatch(directive -> directive.magic().usesCode()));
  }

  /** Makes the cell's program, grammar or rules the current ones. */
  void prepare() {
    try {
      text.directives().forEach(directive -> act(directive, Magic::prepare));
      program().ifPresent(program -> state.adopt(program, workspace, output));
    } catch (Rejected rejected) {
      if (!state.codeTaken() && CellText.mayHoldCode(text.notation())) {
        workspace.fail(AnswerKinds.madeBy(notation()), rejected.diagnostic());
      }
      throw rejected;
    }
  }

  void apply() {
    try {
      applyMagics();
    } catch (Rejected rejected) {
      throw new Rejected(explained(rejected.diagnostic()));
    }
  }

  /** Source that did not compile may be something else, which lacks its magic. */
  private Diagnostic explained(Diagnostic error) {
    boolean isTyped = state.ownsProgram() && state.loaded().isEmpty();
    return workspace
        .find(Current.SLOT)
        .filter(
            current ->
                isTyped && error.kind() == Diagnostic.Kind.COMPILE && current.fault().isPresent())
        .map(
            current ->
                state.reader().isEmpty()
                    ? ForeignText.explain(error, current.program(), workspace)
                    : ForeignText.explainAssembly(error, current.program()))
        .orElse(error);
  }

  private void applyMagics() {
    if (state.ownsProgram() && !state.viewed()) {
      run(new Call(ParsedArguments.NOTHING, workspace, state, output));
    }
    text.directives().forEach(directive -> act(directive, Magic::apply));
  }

  /** A module that cannot run alone is no mistake if it is there to be linked. */
  private void run(Call call) {
    Program program = call.program();
    Optional<String> name =
        text.directives().stream()
            .filter(directive -> directive.magic() instanceof NameMagic)
            .map(directive -> directive.given().words().getFirst())
            .findFirst();
    if (program.needsLinking() && (name.isPresent() || program instanceof ModuleProgram)) {
      call.say(
          ModuleView.waiting(
              program.module(CompileOptions.PLAIN), name.orElse(program.source().name())));
    } else {
      new RunMagic().apply(call);
    }
  }

  /** What the prepared cell made, which is never something that an earlier cell left. */
  @SuppressWarnings("ReferenceEquality") // A cell that is run again makes an equal answer anew.
  Answer answer(Slot<?> kind) {
    boolean blank = state.codeTaken() && !CellText.mayHoldCode(text.notation());
    return workspace
        .latest(AnswerKinds.slots())
        .filter(
            latest -> !blank && earlier.map(old -> old.content() != latest.content()).orElse(true))
        .orElseGet(() -> new Answer(kind, Failure.empty().diagnostic()));
  }

  private String notation() {
    return text.directives().isEmpty() ? "" : text.directives().getLast().magic().manual().name();
  }

  private Optional<Program> program() {
    if (state.codeTaken()) {
      return state.loaded();
    }
    Language language = state.language(workspace);
    Optional<Source> code = text.code(language.lexicon());
    if (state.loaded().isPresent() && code.isPresent()) {
      throw Rejected.usage(
          "this cell has both a loaded program and code of its own",
          "put %load or %link in a cell of its own");
    }
    if (state.reader().isPresent()) {
      return Optional.of(state.reader().get().apply(code.orElseGet(text::notation)));
    }
    return state.loaded().or(() -> code.map(workspace.memory(language)::readCell));
  }

  private void act(Directive directive, BiConsumer<Magic, Call> phase) {
    try {
      phase.accept(directive.magic(), new Call(directive.given(), workspace, state, output));
    } catch (Rejected rejected) {
      throw rejected.orAt(directive.span());
    }
  }
}
