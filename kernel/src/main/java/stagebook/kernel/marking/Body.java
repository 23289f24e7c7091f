package stagebook.kernel.marking;

import java.util.Optional;
import stagebook.compiler.program.Language;
import stagebook.kernel.workspace.Answer;
import stagebook.kernel.workspace.Current;
import stagebook.vm.base.Source;

/**
 * What stands between a check and the next one. At most one of {@code own} and {@code code} is
 * there.
 *
 * @param language the language of its code
 * @param own assembly, a grammar or the like, which a cell magic or {@code %load} brought
 * @param code source text, or work done by hand
 */
public record Body(Language language, Optional<Answer> own, Optional<Source> code) {
  public boolean isEmpty() {
    return own.isEmpty() && code.isEmpty();
  }

  /** The body as a thing in itself, which owes nothing to any other cell. */
  public Optional<Answer> alone() {
    return own.or(
        () ->
            code.map(language.emptyMemory()::readCell)
                .map(Current::of)
                .map(current -> new Answer(Current.SLOT, current)));
  }
}
