package stagebook.kernel.editor;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import stagebook.compiler.lang.Languages;
import stagebook.compiler.program.Language;
import stagebook.kernel.magic.Magic;
import stagebook.kernel.magic.Manual;
import stagebook.kernel.magics.Magics;
import stagebook.kernel.workspace.Workspace;
import stagebook.vm.run.Machine;

/**
 * What a half-typed cell says about the place of the cursor. It reads leniently, where a cell that
 * is run is read strictly.
 *
 * @param line the cursor's line, up to the cursor
 * @param magic the magic that starts that line
 * @param machine the machine whose instructions the cell holds, as after {@code %%asm vsm}
 * @param inNotation whether the cursor is below a magic such as {@code %%grammar}
 */
record Place(
    String line,
    Optional<Magic> magic,
    Language language,
    Optional<Machine> machine,
    boolean inNotation) {
  private static final Pattern MAGIC =
      Pattern.compile("\\s*+%%?([A-Za-z]\\w*+)\\s*+([\\w.-]*+).*", Pattern.DOTALL);

  static Place of(Workspace workspace, String code, int cursor) {
    int lineStart = code.lastIndexOf('\n', cursor - 1) + 1;
    Language language = workspace.language();
    Optional<Machine> machine = Optional.empty();
    Optional<Magic> magic = Optional.empty();
    boolean inNotation = false;
    boolean checks = false;
    for (String line : code.substring(0, cursor).split("\n", -1)) {
      inNotation |= magic.isPresent() && magic.get().manual().takes() == Manual.Takes.NOTATION;
      checks |=
          !inNotation
              && magic.isPresent()
              && magic.get().manual().topic() == Manual.Topic.EXERCISES;
      // In a cell of checks, the next magic ends the notation.
      if (checks && line.startsWith("%")) {
        inNotation = false;
        machine = Optional.empty();
      }
      Matcher head = MAGIC.matcher(line);
      magic = !inNotation && head.matches() ? Magics.find(head.group(1)) : Optional.empty();
      if (magic.isPresent()) {
        String named = head.group(1).equals("lang") ? head.group(2) : head.group(1);
        language = Languages.find(named).orElse(language);
        if (magic.get().manual().takes() == Manual.Takes.NOTATION
            && Languages.machineNames().contains(head.group(2))) {
          machine = Optional.of(Languages.machine(head.group(2)));
        }
      }
    }
    return new Place(code.substring(lineStart, cursor), magic, language, machine, inNotation);
  }

  boolean hasPrimes() {
    return !inNotation && language.lexicon().primes();
  }

  boolean isWordPart(char c) {
    return Character.isLetterOrDigit(c) || c == '_' || (c == '\'' && hasPrimes());
  }
}
