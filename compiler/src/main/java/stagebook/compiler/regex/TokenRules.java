package stagebook.compiler.regex;

import java.util.List;
import java.util.stream.Stream;
import stagebook.compiler.syntax.Reading;
import stagebook.compiler.syntax.StateLimit;
import stagebook.vm.base.Diagnostic;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Words;

/** One regular expression, or a scanner's rules. */
public final class TokenRules {
  private final List<ScannerMode> modes;
  private final Reading reading;
  private final List<Diagnostic> warnings;
  private final List<String> slips;

  public TokenRules(List<ScannerMode> modes, Reading reading, List<Diagnostic> warnings) {
    this(modes, reading, List.copyOf(warnings), List.of());
  }

  private TokenRules(
      List<ScannerMode> modes, Reading reading, List<Diagnostic> warnings, List<String> slips) {
    this.modes = modes;
    this.reading = reading;
    this.warnings = warnings;
    this.slips = slips;
  }

  public TokenRules withSlips(List<String> found) {
    return new TokenRules(modes, reading, warnings, List.copyOf(found));
  }

  /** The same rules, for a scan that starts in another mode. */
  public TokenRules startingIn(String name) {
    Stream<ScannerMode> others = modes.stream().filter(mode -> !mode.name().equals(name));
    return new TokenRules(
        Stream.concat(Stream.of(mode(name)), others).toList(), reading, warnings, slips);
  }

  public Reading reading() {
    return reading;
  }

  /** Where these rules may scan otherwise than the scanner that their own tool makes. */
  public List<Diagnostic> warnings() {
    return warnings;
  }

  /** What the reader took for likely slips, a sentence each. */
  public List<String> slips() {
    return slips;
  }

  public boolean isOneExpression() {
    return reading.notation().equals(TokenNotation.EXPRESSION);
  }

  /** The names of the modes. Scanning starts in the first. */
  public List<String> modeNames() {
    return modes.stream().map(ScannerMode::name).toList();
  }

  /** Whether the expression, or one rule of the first mode, matches the whole of a text. */
  public boolean accepts(String text, StateLimit limit) {
    return Nfa.of(modes.getFirst(), limit).accepts(text);
  }

  /** The names of a text's tokens. If the scanner fails, the last is "(error)". */
  public List<String> tokens(String text, StateLimit limit) {
    Scan scan = new Scan(this, text, limit);
    boolean broken = scan.ending() == Scan.Ending.UNDERFLOW || scan.ending() == Scan.Ending.ENDLESS;
    return Stream.concat(
            scan.lexemes().stream().map(Scan.Lexeme::token),
            Stream.of(broken ? TokenAction.ERROR : ""))
        .filter(name -> !name.isEmpty())
        .toList();
  }

  /** Whether they come from lex, whose actions can change the scanner's state. */
  public boolean isLex() {
    return reading.notation().equals(TokenNotation.LEX);
  }

  public List<ScannerMode> modes() {
    return modes;
  }

  public ScannerMode mode(String name) {
    return modes.stream()
        .filter(mode -> mode.name().equals(name))
        .findFirst()
        .orElseThrow(
            () ->
                Rejected.usage(
                    "these rules have no mode called " + Words.quote(name),
                    modes.size() == 1
                        ? "they have only one; leave --mode out"
                        : "choose " + Words.list(modeNames(), "or")));
  }

  /** What a title adds to say which mode it means. */
  public String inMode(ScannerMode mode) {
    return modes.size() == 1 ? "" : " of " + mode.name();
  }
}
