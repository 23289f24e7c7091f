package stagebook.kernel.editor;

import java.util.Objects;
import java.util.Optional;
import stagebook.compiler.program.CompileOptions;
import stagebook.compiler.program.Program;
import stagebook.kernel.cell.CellText;
import stagebook.kernel.magic.Manual;
import stagebook.kernel.workspace.Workspace;
import stagebook.vm.base.Decoding;
import stagebook.vm.base.Diagnostic;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Source;

/** Tells a console whether to wait for another line. */
public final class Unfinished {
  private Unfinished() {}

  /** Whether more text could complete the cell. A cell that is wrong already is rejected. */
  public static boolean is(Workspace workspace, String code) {
    Decoding.checkSize(Source.CELL, code.length());
    Place place = Place.of(workspace, code, code.length());
    CellText cell = CellText.read(Source.of(Source.CELL, code));
    // A blank line always ends the input, and is the only thing that ends a notation.
    if (code.contains("\n") && place.line().isBlank()) {
      return false;
    }
    if (cell.directives().stream()
        .anyMatch(directive -> directive.magic().manual().takes() == Manual.Takes.NOTATION)) {
      return true;
    }
    Optional<Source> source = cell.code(place.language().lexicon());
    if (source.isEmpty()) {
      return cell.directives().stream()
          .anyMatch(directive -> directive.span().code().startsWith("%%"));
    }
    try {
      Program program = workspace.memory(place.language()).readCell(source.get());
      var unused = Objects.requireNonNull(program.stages().get("ast")).apply(CompileOptions.PLAIN);
      return false;
    } catch (Rejected rejected) {
      if (rejected.diagnostic().cause() == Diagnostic.Cause.UNFINISHED_TEXT) {
        return true;
      }
      throw rejected;
    }
  }
}
