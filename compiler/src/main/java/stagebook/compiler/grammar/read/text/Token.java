package stagebook.compiler.grammar.read.text;

import java.util.Set;
import stagebook.compiler.grammar.Mention;
import stagebook.vm.base.Span;
import stagebook.vm.base.Typography;

/** A word of a rule's right side. */
public record Token(Kind kind, String text, Span span) {
  /** What sort of word it is. */
  public enum Kind {
    BARE,
    /** The text is what stood between the quotes. */
    QUOTED,
    BAR,
    /** Any one of the characters of the text, as in {@code [a-c]}. */
    SET,
    /** Something that rules cannot spell out, as in {@code ? any letter ?}. */
    PROSE
  }

  public Token {
    text = Typography.withoutLigatures(text);
  }

  static Token bare(String text, Span span) {
    return new Token(Kind.BARE, text, span);
  }

  static Token bar(Span span) {
    return new Token(Kind.BAR, "|", span);
  }

  public boolean is(String word) {
    return isBare() && text.equals(word);
  }

  /** Whether it is one of some characters, with no quotes. */
  public boolean isOneOf(String signs) {
    return isBare() && text.length() == 1 && signs.contains(text);
  }

  public boolean isBare() {
    return kind == Kind.BARE;
  }

  public boolean isQuoted() {
    return kind == Kind.QUOTED;
  }

  public boolean isBar() {
    return kind == Kind.BAR;
  }

  /** Whether it has no letter or digit. */
  public boolean isPunctuation() {
    return text.codePoints().noneMatch(Character::isLetterOrDigit);
  }

  public boolean touches(Token next) {
    return span.end() == next.span.start();
  }

  public Token inQuotes() {
    return new Token(Kind.QUOTED, text, span);
  }

  public Token withoutAnglesIfIn(Set<String> names) {
    String name = text.replaceFirst("^<(.+)>$", "$1");
    return isBare() && names.contains(name) ? bare(name, span) : this;
  }

  public Mention mention() {
    return new Mention(text, !isBare() && !isBar(), span);
  }
}
