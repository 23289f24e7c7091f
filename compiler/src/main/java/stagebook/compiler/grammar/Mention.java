package stagebook.compiler.grammar;

import stagebook.vm.base.Span;
import stagebook.vm.base.Typography;

/**
 * A symbol as a grammar's text has it, before it is known which names have rules.
 *
 * @param quoted whether it stood in quotes, which makes it a terminal whatever its name
 */
public record Mention(String name, boolean quoted, Span span) {
  public Mention {
    name = Typography.withoutLigatures(name);
  }

  public static Mention bare(String name, Span span) {
    return new Mention(name, false, span);
  }

  public boolean is(String word) {
    return !quoted && name.equals(word);
  }
}
