package stagebook.compiler.grammar.transform;

import java.util.Arrays;
import java.util.List;
import stagebook.compiler.grammar.Grammar;
import stagebook.vm.base.NearMiss;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Words;

/** A way to rewrite a grammar that keeps its sentences. */
public enum Transformation {
  LEFT_RECURSION("left-recursion", "Left recursion is removed.", "There is no left recursion."),
  FACTOR(
      "factor",
      "Common prefixes are factored out.",
      "No two alternatives start with the same symbol."),
  EMPTY("empty", "Empty rules are removed.", "There are no empty rules."),
  UNIT("unit", "Unit rules are removed.", "There are no unit rules."),
  USELESS("useless", "Useless rules are removed.", "There are no useless rules.");

  private final String key;
  private final String done;
  private final String needless;

  Transformation(String key, String done, String needless) {
    this.key = key;
    this.done = done;
    this.needless = needless;
  }

  public static List<String> keys() {
    return Arrays.stream(values()).map(each -> each.key).toList();
  }

  public static Transformation named(String key) {
    return Arrays.stream(values())
        .filter(each -> each.key.equals(key))
        .findFirst()
        .orElseThrow(
            () ->
                Rejected.usage(
                    "there is no transformation called " + Words.quote(key),
                    NearMiss.hint(key, keys(), "choose " + Words.list(keys(), "or"))));
  }

  /** The new grammar; the same object if there is nothing to do. */
  public Grammar apply(Grammar grammar) {
    if (!grammar.hasSentences()) {
      throw Rejected.at(
          grammar.productions(grammar.start()).getFirst().span(),
          "this grammar has no sentences, so there is nothing to keep",
          "give " + Words.quote(grammar.start().name()) + " a way to end in terminals");
    }
    return switch (this) {
      case LEFT_RECURSION -> LeftRecursionRemover.remove(grammar);
      case FACTOR -> LeftFactoring.factor(grammar);
      case EMPTY -> Cleaning.withoutEmptyRules(grammar);
      case UNIT -> Cleaning.withoutUnitRules(grammar);
      case USELESS -> Cleaning.withoutUselessRules(grammar);
    };
  }

  /** A sentence on what it did. */
  public String outcome(boolean changed) {
    return changed ? done : needless;
  }
}
