package stagebook.compiler.lang.minila.advice;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import stagebook.vm.base.Diagnostic;
import stagebook.vm.base.Source;

/** The course's Minila lives inside CafeOBJ, so a program is often pasted with that around it. */
public final class CafeObj {
  private static final Pattern COMMAND =
      Pattern.compile(
          "^[ \t]*+(c?eq\\s++[\\w'-]++\\s*+[=(]|(red|reduce|parse)\\s++(in\\s|[\\w-]++\\s*+[(.]|\\()"
              + "|(open|select|mod[!*]?|module[!*]?)[ \t]++\\(?[A-Z]|close[ \t]*+$|in[ \t]++[\\w./-]++[ \t]*+$"
              + "|ops?[ \t][\\w \t-]++:[\\w \t]*+->|(interpret|compile|vm)\\s*+\\()",
          Pattern.MULTILINE);
  private static final Pattern NUMBERED_VARIABLE = Pattern.compile("\\bv\\(([0-9]{1,9})\\)");

  private CafeObj() {}

  /** The fault of a text, or the CafeOBJ in it that is the cause. */
  public static Diagnostic explain(Source source, Diagnostic fault) {
    Matcher command = COMMAND.matcher(source.code());
    if (command.find()) {
      return Diagnostic.error(
          source.span(command.start(1), command.end(1)),
          "this is CafeOBJ, which is not read",
          "leave out the CafeOBJ around the program: of eq p = x := n(1) ; . keep only x := n(1) ;");
    }
    Matcher variable =
        NUMBERED_VARIABLE
            .matcher(source.code())
            .region(Math.max(0, fault.span().start() - 1), source.code().length());
    if (fault.span().source().equals(source) && variable.lookingAt()) {
      return Diagnostic.error(
          source.span(variable.start(), variable.end()),
          "a variable is a name here, not a term of CafeOBJ",
          "write v" + variable.group(1));
    }
    return fault;
  }
}
