package stagebook.compiler.grammar.read;

import java.util.Optional;
import stagebook.compiler.grammar.Grammar;
import stagebook.compiler.grammar.GrammarText;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Source;

/** Writes a grammar so that it is read back as the same one, with no option. */
public final class GrammarWriter {
  private GrammarWriter() {}

  /** Terminals have quotes only if the text would be misread without, say for EBNF. */
  public static String text(Grammar grammar) {
    String plain = GrammarText.of(grammar);
    return readsBack(plain) ? plain : GrammarText.quoted(grammar);
  }

  private static boolean readsBack(String text) {
    try {
      Grammar read = GrammarReader.recognise(Source.of("grammar", text), "", Optional.empty());
      return GrammarText.of(read).equals(text);
    } catch (Rejected fault) {
      fault.rethrowUnlessCompile();
      return false;
    }
  }
}
