package stagebook.compiler.regex.read;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import stagebook.compiler.regex.Doubt;
import stagebook.compiler.regex.read.action.LexAction;
import stagebook.vm.base.Diagnostic;
import stagebook.vm.base.Span;
import stagebook.vm.base.Words;

/** Where a file of lex may not be read as it was meant. Each kind of cause gets one warning. */
final class LexWarnings {
  private static final int LINES_NAMED = 5;
  private static final int CAUSES_NAMED = 3;
  private static final Pattern LIKE_A_RULE = Pattern.compile("[\"\\[<.\\\\]|\\{[\\w-]++}");

  /** A warning, and its cause in a word if others of its kind may have another. */
  private record Finding(Diagnostic warning, String cause) {}

  private final Map<Object, List<Finding>> byKind = new LinkedHashMap<>();

  private void add(Object kind, Finding finding) {
    byKind.computeIfAbsent(kind, fresh -> new ArrayList<>()).add(finding);
  }

  private void warn(Span span, String message, String hint) {
    add(hint, new Finding(Diagnostic.warning(span, message, hint), ""));
  }

  void guessed(LexAction action) {
    for (Doubt doubt : action.doubts()) {
      String hint =
          "actions are never run; this one is taken as " + action.before(List.of()).summary();
      Diagnostic warning = Diagnostic.warning(doubt.span(), "this action " + doubt.claim(), hint);
      add(doubt.kind(), new Finding(warning, doubt.cause()));
    }
  }

  /** Search libraries have {@code \d}, {@code \s} and {@code \w}, but lex has not. */
  void checkEscapes(Span pattern) {
    String code = pattern.code();
    for (int at = code.indexOf('\\'); at >= 0; at = code.indexOf('\\', at + 2)) {
      if (at + 1 < code.length() && "dsw".indexOf(code.charAt(at + 1)) >= 0) {
        warn(
            pattern.source().span(pattern.start() + at, pattern.start() + at + 2),
            "in lex, \\%c is only the letter %<c".formatted(code.charAt(at + 1)),
            "for a class of characters, write [0-9], [[:space:]] or [[:alnum:]_]");
      }
    }
  }

  void steeredOutside(Span call) {
    warn(
        call,
        "this " + call.code() + " stands outside the rules, and is not followed",
        List.of("BEGIN", "yy_push_state").contains(call.code())
            ? "a scan starts in INITIAL, or where --mode says, and only actions change its mode"
            : "only the action of the rule that matches decides what becomes of a text");
  }

  void codeBeforeRules(Span line) {
    if (LIKE_A_RULE.matcher(line.code()).lookingAt()) {
      warn(
          line,
          "an indented line before the first rule is C, so this is no rule",
          "start it at the left margin");
    }
  }

  void codeBetweenRules(Span line) {
    warn(
        line,
        "this line of C belongs to no action, and is skipped",
        "an action of several lines needs braces, the first on its pattern's line");
  }

  void textAfterBar(Span action) {
    warn(
        action,
        "a | after a blank stands for the next rule's action, and lex skips the rest of its line",
        "for a choice of patterns, leave out the blanks around the |");
  }

  void oldPrecedence(Span option) {
    warn(
        option,
        "patterns are read as flex reads them by default, not as old lex does",
        "so ab{3} repeats only the b, and a definition counts as if in brackets");
  }

  List<Diagnostic> all() {
    return byKind.values().stream()
        .map(LexWarnings::gathered)
        .sorted(Comparator.comparingInt(warning -> warning.span().start()))
        .toList();
  }

  /** The first warning of a kind, with a note that gives the lines of the others, by cause. */
  private static Diagnostic gathered(List<Finding> findings) {
    Finding first = findings.getFirst();
    Map<String, Set<Integer>> lines = new LinkedHashMap<>();
    for (Finding other : findings) {
      int line = other.warning().span().line();
      if (line != first.warning().span().line() || !other.cause().equals(first.cause())) {
        lines.computeIfAbsent(other.cause(), fresh -> new TreeSet<>()).add(line);
      }
    }
    List<String> notes = new ArrayList<>();
    lines.forEach(
        (cause, its) ->
            notes.add("likewise on " + named(its) + (cause.isEmpty() ? "" : ": " + cause)));
    if (notes.size() > CAUSES_NAMED + 1) {
      int more = notes.size() - CAUSES_NAMED;
      notes.subList(CAUSES_NAMED, notes.size()).clear();
      notes.add("and " + Words.count(more, "more cause") + ", which the table of rules names");
    }
    return first.warning().withNotes(notes);
  }

  private static String named(Set<Integer> lines) {
    List<String> named =
        new ArrayList<>(lines.stream().limit(LINES_NAMED).map(String::valueOf).toList());
    if (lines.size() > LINES_NAMED) {
      named.add(Words.number(lines.size() - (long) LINES_NAMED) + " more");
    }
    return (lines.size() == 1 ? "line " : "lines ") + Words.list(named, "and");
  }
}
