package stagebook.compiler.lang.slang.advice;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import stagebook.vm.base.Diagnostic;
import stagebook.vm.base.Source;

/**
 * Cambridge names the files of its later Slang {@code .slang} too, so a refused text may be one.
 */
public final class LaterSlang {
  private static final String HOW = "give --lang slang3, or start the cell with %%slang3";

  private static final Pattern COMMENT = Pattern.compile("%.*+");
  private static final Pattern ASSIGNS = Pattern.compile("\\bset\\s++\\w++\\s*+:?=");
  private static final Pattern ONLY_FIRST = Pattern.compile("\\b(set|print|skip)\\b");

  /** What no slip in Slang.1 would lead to. */
  private static final Pattern SURE =
      Pattern.compile(
          "\\blet\\s*+(\\(|\\b[\\w']++\\s*+(\\(|:(?!=)))|\\bfun\\s*+\\(\\s*+[\\w']++\\s*+:"
              + "|\\bin[lr][\\s(]++(int|bool|unit)\\b|\\b(fst|snd|ref)\\s*+\\(");

  /** Sure too, unless the text has Slang.1's own words. */
  private static final Pattern LIKELY = Pattern.compile("\\b(let|fun)\\b|\\(\\*|\\?");

  /** In a file with none of those words, it is worth a hint. */
  private static final Pattern POSSIBLE =
      Pattern.compile("(?<![>:])=|[</,!&|]|\\(\\)|\\b(end|ref|fst|snd)\\b");

  private LaterSlang() {}

  /** The fault of a text, in the light of what else the text may be. */
  public static Diagnostic explain(Source source, Diagnostic fault) {
    String code = COMMENT.matcher(source.code()).replaceAll(it -> " ".repeat(it.group().length()));
    boolean hasOwnWords = ONLY_FIRST.matcher(code).find();
    Matcher sign = SURE.matcher(code);
    boolean sure = sign.find() && !ASSIGNS.matcher(code).find();
    boolean likely = sure || sign.usePattern(LIKELY).find(0);
    if (sure || (likely && !hasOwnWords)) {
      return Diagnostic.error(
          source.span(sign.start(), sign.end()),
          "this looks like the Slang that Cambridge teaches today, but it is read as Slang.1",
          "that is Slang.3 here: " + HOW);
    }
    boolean possible = !hasOwnWords && !source.isPlainCell() && POSSIBLE.matcher(code).find();
    return likely || possible ? fault.withFurtherHint("If this is Slang.3, " + HOW) : fault;
  }
}
