package stagebook.compiler.grammar.read;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import stagebook.compiler.grammar.GrammarBuilder;
import stagebook.compiler.grammar.Mention;
import stagebook.compiler.grammar.read.BlackboardReader.WrittenRule;
import stagebook.vm.base.Job;
import stagebook.vm.base.Words;

/** Warns of another notation's punctuation, which this one reads as terminals. */
final class ForeignMarks {
  private static final Pattern REPEATED = Pattern.compile("\\p{Lu}[\\p{Lu}_]++[*+?]");
  private static final String USE_EBNF = "for repetition or an option, use --ebnf";

  private final Set<String> heads;
  private final GrammarBuilder builder;
  private final Set<String> explained = new HashSet<>();

  ForeignMarks(Set<String> heads, GrammarBuilder builder) {
    this.heads = heads;
    this.builder = builder;
  }

  /** Gives the words that it has warned of, which need no second warning. */
  Set<String> check(List<WrittenRule> rules, List<Mention> ranked, Set<String> used) {
    checkTerminators(rules);
    for (WrittenRule rule : rules) {
      for (int at = 0; at < rule.words().size(); at++) {
        Job.checkpoint();
        checkRepetition(rule.words(), at);
        checkComment(rule.words(), at);
      }
    }

    for (Mention token : ranked) {
      List<String> pieces = Words.split(token.name().replace(',', ' '));
      if (!used.contains(token.name()) && !pieces.isEmpty() && used.containsAll(pieces)) {
        warn(
            token,
            Words.quote(token.name()) + " is in no rule, so its precedence settles nothing",
            "separate the symbols by spaces, with no commas");
      }
    }
    return explained;
  }

  /** Statements end in ';' too, but not just in the last alternative of every rule. */
  private void checkTerminators(List<WrittenRule> rules) {
    List<Mention> words = rules.stream().flatMap(rule -> rule.words().stream()).toList();
    List<Mention> ends = words.stream().filter(ForeignMarks::endsInSemicolon).toList();
    if (rules.size() > 1
        && ends.size() == rules.size()
        && rules.stream()
            .allMatch(rule -> !rule.words().isEmpty() && endsInSemicolon(rule.words().getLast()))
        && words.stream().anyMatch(word -> word.is("|"))) {
      warn(
          ends.getFirst(),
          "every rule ends in ';', which is read as part of the rule",
          "a rule ends with its line, so remove each ';'; if it is a terminal, put it in quotes");
      ends.forEach(end -> explained.add(end.name()));
    }
  }

  private static boolean endsInSemicolon(Mention word) {
    return !word.quoted() && word.name().endsWith(";");
  }

  /** {@code NUM*}, or a list as in {@code X { , X }}. Other braces may well be a block's. */
  private void checkRepetition(List<Mention> words, int at) {
    Mention word = words.get(at);
    String name = word.name();
    if (!word.quoted()
        && REPEATED.matcher(name).matches()
        && !heads.contains(name)
        && !heads.contains(name.substring(0, name.length() - 1))) {
      warn(word, Words.quote(name) + " is read as one terminal", USE_EBNF);
    } else if (word.is("{")
        && at > 0
        && at + 3 < words.size()
        && words.get(at + 1).name().matches("\\p{Punct}+")
        && words.get(at + 2).name().equals(words.get(at - 1).name())
        && words.get(at + 3).is("}")) {
      warn(word, "these braces are read as terminals", USE_EBNF);
    }
  }

  /** An operator has an operand after it, and a comment has prose. */
  private void checkComment(List<Mention> words, int at) {
    Mention mark = words.get(at);
    if ((mark.is("//") || mark.is("/*") || mark.is("#"))
        && at > 0
        && !words.get(at - 1).is("|")
        && at + 2 < words.size()
        && words.subList(at + 1, at + 3).stream()
            .allMatch(
                word ->
                    !word.quoted()
                        && word.name().matches("\\p{L}\\p{Ll}*")
                        && !heads.contains(word.name()))) {
      warn(
          mark,
          Words.quote(mark.name()) + " and the words after it are read as terminals",
          "a comment has a line of its own, which starts with #");
    }
  }

  private void warn(Mention word, String message, String hint) {
    if (explained.add(word.name())) {
      builder.warn(word.span(), message, hint);
    }
  }
}
