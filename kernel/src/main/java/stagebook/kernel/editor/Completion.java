package stagebook.kernel.editor;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import stagebook.kernel.magic.Magic;
import stagebook.kernel.magic.Manual;
import stagebook.kernel.magic.Option;
import stagebook.kernel.magics.Magics;
import stagebook.kernel.workspace.Workspace;
import stagebook.vm.base.Decoding;
import stagebook.vm.base.Source;
import stagebook.vm.base.Words;
import stagebook.vm.run.Machine;

/** What Tab offers in place of the text from {@code start} up to the cursor. */
public record Completion(int start, List<Candidate> candidates) {
  private static final Pattern NAME = Pattern.compile("[A-Za-z_]\\w*");
  private static final Pattern PRIMED_NAME = Pattern.compile("[A-Za-z][\\w']*");

  /** One offer, its kind, and a few words on it. */
  public record Candidate(String text, String type, String detail) {}

  public static Completion at(Workspace workspace, String code, int cursor) {
    Decoding.checkSize(Source.CELL, code.length());
    Place place = Place.of(workspace, code, cursor);
    String line = place.line().stripLeading();
    if (!place.inNotation() && line.matches("%%?\\w*")) {
      String signs = line.startsWith("%%") ? "%%" : "%";
      return matching(
          line,
          cursor,
          Magics.all().stream()
              .map(Magic::manual)
              .map(manual -> new Candidate(signs + manual.name(), "magic", manual.summary())));
    }
    if (place.magic().isPresent()) {
      Optional<Completion> ofMagic = inMagic(workspace, code, place.magic().get(), line, cursor);
      if (ofMagic.isPresent()) {
        return ofMagic.get();
      }
    }
    int start = cursor;
    while (start > 0 && place.isWordPart(code.charAt(start - 1))) {
      start--;
    }
    String typed = code.substring(start, cursor);
    Stream<Candidate> inCell =
        (place.hasPrimes() ? PRIMED_NAME : NAME)
            .matcher(code.replaceAll("(?m)(^\\s*%|//|% ).*", ""))
            .results()
            .map(name -> new Candidate(name.group(), "name", "in this cell"))
            .filter(name -> !name.text().equals(typed));
    return matching(typed, cursor, Stream.concat(known(workspace, place), inCell));
  }

  private static Stream<Candidate> known(Workspace workspace, Place place) {
    if (place.machine().isPresent()) {
      Machine machine = place.machine().get();
      return machine.opcodes().stream()
          .map(op -> new Candidate(op.mnemonic(), "instruction", machine.notation().signature(op)));
    }
    if (place.inNotation()) {
      return Stream.empty();
    }
    return Stream.concat(
        workspace.memory(place.language()).entries().stream()
            .map(
                entry ->
                    new Candidate(entry.name(), entry.kind(), Words.shorten(entry.value(), 40))),
        place.language().lexicon().keywords().stream()
            .map(keyword -> new Candidate(keyword, "keyword", "")));
  }

  /** Options, their values and the magic's words; nothing where the cursor is in code. */
  private static Optional<Completion> inMagic(
      Workspace workspace, String code, Magic magic, String line, int cursor) {
    Manual manual = magic.manual();
    List<String> words = List.of(line.split("[\\s=]+", -1));
    if (words.size() < 2) {
      return Optional.empty();
    }
    boolean quoted = line.chars().filter(c -> c == '"').count() % 2 == 1;
    String typed = quoted ? line.substring(line.lastIndexOf('"') + 1) : words.getLast();
    for (Option option : manual.options()) {
      if (option.takesValue() && option.isSpelt(words.get(words.size() - 2))) {
        // The cell's language may be named below the cursor.
        Place cell = Place.of(workspace, code, code.length());
        // In a list, the last item is being typed.
        String item = typed.substring(typed.lastIndexOf(',') + 1);
        return Optional.of(
            matching(
                item,
                cursor,
                Choices.of(option, manual, cell, workspace).stream()
                    .map(choice -> new Candidate(choice, "value", ""))));
      }
    }
    if (typed.startsWith("-")
        || (typed.isEmpty() && words.size() == 2 && manual.takes() == Manual.Takes.CODE)) {
      return Optional.of(
          matching(
              typed,
              cursor,
              manual.options().stream()
                  .map(option -> new Candidate(option.spelling(), "option", option.summary()))));
    }
    if (manual.takes() == Manual.Takes.CODE) {
      return Optional.empty();
    }
    String type = manual.parameters().equals("FILE") ? "path" : "value";
    return Optional.of(
        matching(
            typed,
            cursor,
            magic.suggestions(workspace, typed).stream()
                .map(
                    word ->
                        new Candidate(
                            word.contains(" ") && !quoted ? quote(word) : word, type, ""))));
  }

  private static String quote(String path) {
    return "\"" + path + (path.endsWith("/") ? "" : "\"");
  }

  private static Completion matching(String typed, int cursor, Stream<Candidate> all) {
    Set<String> seen = new HashSet<>();
    return new Completion(
        cursor - typed.length(),
        all.filter(
                each ->
                    each.text()
                            .regionMatches(
                                true,
                                each.text().startsWith("\"") ? 1 : 0,
                                typed,
                                0,
                                typed.length())
                        && seen.add(each.text()))
            .limit(500)
            .toList());
  }
}
