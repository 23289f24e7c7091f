package stagebook.kernel.editor;

import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import stagebook.compiler.program.Language;
import stagebook.compiler.shape.Note;
import stagebook.compiler.shape.Shape;
import stagebook.kernel.magics.notebook.HelpMagic;
import stagebook.kernel.workspace.Workspace;
import stagebook.vm.base.Decoding;
import stagebook.vm.base.Source;

/** What Shift-Tab says of the magic, instruction or name at the cursor. */
public final class Inspection {
  private Inspection() {}

  public static Optional<Shape> at(Workspace workspace, String code, int cursor) {
    Decoding.checkSize(Source.CELL, code.length());
    Place atCursor = Place.of(workspace, code, cursor);
    int end = cursor;
    while (end < code.length() && code.charAt(end) == '%') {
      end++;
    }
    while (end < code.length() && atCursor.isWordPart(code.charAt(end))) {
      end++;
    }
    // In "gcd(" the name is meant.
    end -= end > 0 && code.charAt(end - 1) == '(' ? 1 : 0;
    int start = end;
    while (start > 0 && atCursor.isWordPart(code.charAt(start - 1))) {
      start--;
    }
    Place place = Place.of(workspace, code, end);
    String word = code.substring(start, end);
    boolean onMagicName = place.line().strip().matches("%%?\\w*");
    Optional<Shape> found =
        onMagicName ? Optional.empty() : explain(workspace, place, word).map(Note::info);
    return found.or(() -> place.magic().map(magic -> HelpMagic.explain(magic.manual())));
  }

  private static Optional<String> explain(Workspace workspace, Place place, String word) {
    if (place.inNotation()) {
      // On an operand, the line's instruction is meant.
      Stream<String> words =
          Stream.concat(Stream.of(word), Pattern.compile("\\W+").splitAsStream(place.line()));
      return place
          .machine()
          .flatMap(
              machine ->
                  words
                      .flatMap(each -> machine.opcode(each).stream())
                      .findFirst()
                      .map(machine::help));
    }
    Language language = place.language();
    if (language.lexicon().keywords().contains(word)) {
      return Optional.of(word + ": a keyword of " + language.title());
    }
    return workspace.memory(language).entries().stream()
        .filter(entry -> entry.name().equals(word))
        .findFirst()
        .map(
            entry ->
                entry.kind()
                    + " "
                    + word
                    + ": "
                    + Stream.of(entry.type(), entry.brief())
                        .filter(part -> !part.isEmpty())
                        .collect(Collectors.joining(" = ")));
  }
}
