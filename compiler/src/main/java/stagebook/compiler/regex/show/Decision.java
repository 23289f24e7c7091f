package stagebook.compiler.regex.show;

import java.util.ArrayList;
import java.util.List;
import stagebook.compiler.regex.Effect;
import stagebook.compiler.regex.Scan;
import stagebook.compiler.regex.TokenAction;
import stagebook.compiler.regex.TokenRules;
import stagebook.vm.base.Words;

/** Tells what a scanner does once its DFA is stuck. */
record Decision(TokenRules rules, ScanText text, Scan.Lexeme lexeme) {
  private static final int REJECTIONS_TOLD = 3;

  String sentence() {
    Scan.Match match = lexeme.match();
    int stop = match.start() + match.read();
    int end = match.start() + match.length();
    List<String> before = new ArrayList<>();
    before.add(stop >= text.length() ? "the text ends" : "stuck on " + text.quoted(stop, stop + 1));
    before.addAll(rejections());
    if (match.length() == 0) {
      return String.join("; ", before)
          + (match.rejections().isEmpty() ? ": nothing matches" : ": nothing else matches");
    }
    if (stop > end) {
      before.add("back up over " + text.quoted(end, stop));
    }
    if (lexeme.givesBack()) {
      before.add("give back " + text.quoted(lexeme.to(), end) + " (" + whyGivenBack() + ")");
    }
    List<String> after = new ArrayList<>(List.of(taking()));
    if (match.rules().size() > 1) {
      after.add(
          "rule " + match.winner().number() + " comes before " + match.rules().get(1).title());
    }
    after.addAll(consequences());
    if (lexeme.to() < end && !lexeme.givesBack()) {
      after.add(lexeme.nextMode() + " sees the end of the input too");
    }
    return String.join("; ", before) + ": " + String.join("; ", after);
  }

  private List<String> rejections() {
    Scan.Match match = lexeme.match();
    List<String> told = new ArrayList<>();
    for (Scan.Rejection one : match.rejections().stream().limit(REJECTIONS_TOLD).toList()) {
      String matched = text.quoted(match.start(), match.start() + one.length());
      told.add("rule " + one.rule().number() + " rejects " + matched);
    }
    if (match.rejections().size() > told.size()) {
      told.add(Words.count(match.rejections().size() - (long) told.size(), "more rejection"));
    }
    return told;
  }

  private String whyGivenBack() {
    if (lexeme.match().winner().context().trailing().isEmpty()) {
      return "yyless";
    }
    return lexeme.match().winner().action().callsYyless()
        ? "trailing context and yyless"
        : "trailing context";
  }

  private String taking() {
    String taken =
        lexeme.from() == lexeme.to() ? "nothing" : text.quoted(lexeme.from(), lexeme.to());
    return switch (lexeme.token()) {
      case "" -> (effects().contains(new Effect.More()) ? "hold " : "skip ") + taken;
      case TokenAction.ERROR -> "refuse " + taken;
      case String name -> "take " + taken + (rules.isOneExpression() ? "" : " as " + name);
    };
  }

  /** A plain change of mode shows in the next step's state, and needs no words. */
  private List<String> consequences() {
    List<String> told = new ArrayList<>();
    for (Effect effect : effects()) {
      switch (effect) {
        case Effect.Push(String mode) -> told.add("push mode " + mode);
        case Effect.Pop pop -> told.add("pop a mode");
        case Effect.More more -> told.add("the next match is added to it (yymore)");
        case Effect.Stop stop -> told.add("stop");
        case Effect.Count count -> told.add(count.label());
        default -> {}
      }
    }
    return told;
  }

  private List<Effect> effects() {
    return lexeme.match().winner().action().effects();
  }
}
