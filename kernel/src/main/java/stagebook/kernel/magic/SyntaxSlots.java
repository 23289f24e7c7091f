package stagebook.kernel.magic;

import stagebook.compiler.grammar.Grammar;
import stagebook.compiler.regex.TokenRules;
import stagebook.kernel.workspace.Slot;

/** Where a workspace keeps the current grammar and token rules, for their views and for checks. */
public final class SyntaxSlots {
  public static final Slot<Grammar> GRAMMAR =
      new Slot<>(
          Grammar.class,
          "grammar",
          "run a cell that starts with %%grammar, or load a .grammar, .y or .mly file");
  public static final Slot<TokenRules> TOKEN_RULES =
      new Slot<>(
          TokenRules.class,
          "regular expression",
          "run a %%regex cell, or load a .regex, .l, .mll or .fsl file");

  private SyntaxSlots() {}
}
