package stagebook.kernel.cell;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import stagebook.kernel.magic.Manual;
import stagebook.kernel.magics.Magics;
import stagebook.kernel.magics.checks.TodoMagic;
import stagebook.kernel.marking.AnswerKinds;
import stagebook.kernel.marking.Check;
import stagebook.kernel.workspace.Current;
import stagebook.kernel.workspace.Slot;
import stagebook.vm.base.Job;
import stagebook.vm.base.NearMiss;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Source;
import stagebook.vm.base.Span;

/**
 * The lines of a cell that matter to exercises. They are found in any text, however faulty, so that
 * a cell that cannot be read still withdraws the answer that it gave before.
 *
 * @param names the names that its {@code %name} lines give
 * @param checks the heads of its checks
 * @param mustBeRead the heads that must never be skipped as a comment or taken for a notation's own
 * @param opensWithCheck whether a check stands among its leading magics
 * @param kind what the cell would make
 * @param disguised a check that a slip has turned into a comment
 */
record CellSurvey(
    List<String> names,
    List<Span> checks,
    List<Span> mustBeRead,
    boolean opensWithCheck,
    Optional<Span> todo,
    Slot<?> kind,
    Optional<Span> disguised) {

  /** Bison's own {@code %expect}, which states how many conflicts a grammar has. */
  private static final Pattern BISON = Pattern.compile("%expect(-rr)?\\s+\\d+\\s*(/[/*].*)?");

  private static final Pattern DISGUISED =
      Pattern.compile(
          "(%+\\s+|%{3,}|%%?\\w+\\s+%%?)("
              + String.join("|", Check.NAMES)
              + ")\\s(.*\\s)?--of\\b.*");

  static CellSurvey of(Source source) {
    List<String> names = new ArrayList<>();
    List<Span> checks = new ArrayList<>();
    List<Span> mustBeRead = new ArrayList<>();
    Optional<Span> todo = Optional.empty();
    Optional<Span> disguised = Optional.empty();
    String notation = "";
    boolean leading = true;
    boolean opensWithCheck = false;
    int commentEnd = 0;
    for (int number = 1; number <= source.lineCount(); number++) {
      Job.checkpoint();
      Span line = source.line(number);
      String text = line.code().strip();
      if (!text.startsWith("%")) {
        if (leading && line.start() >= commentEnd) {
          commentEnd = CellText.blockComment(line).map(Span::end).orElse(0);
          leading =
              commentEnd > 0
                  || text.isEmpty()
                  || Stream.of("//", "--", "# ").anyMatch(text::startsWith);
        }
        continue;
      }
      if (DISGUISED.matcher(text).matches()) {
        disguised = disguised.or(() -> Optional.of(line));
      }
      Optional<Span> head = DirectiveReader.head(line);
      String rest = head.map(span -> source.span(span.end(), line.end()).code().strip()).orElse("");
      if (head.isEmpty() || DirectiveReader.asksForHelp(rest)) {
        continue;
      }
      String name = DirectiveReader.name(head.get());
      if (name.equals("todo")) {
        todo = todo.or(() -> head);
      } else if (name.equals("name")) {
        names.add(rest.split("\\s", 2)[0].replaceAll("[\"'“”‘’]", ""));
        mustBeRead.add(head.get());
      } else if (Check.NAMES.contains(name)) {
        if (opensWithCheck || !notation.equals("grammar") || !BISON.matcher(text).matches()) {
          opensWithCheck |= leading;
          checks.add(head.get());
          mustBeRead.add(head.get());
        }
      } else if (leading && isNotation(name)) {
        notation = name;
        leading = false;
      } else if (!notation.isEmpty() && NearMiss.of(name, Check.NAMES).isPresent()) {
        mustBeRead.add(head.get());
      }
    }
    Slot<?> kind = notation.isEmpty() ? Current.SLOT : AnswerKinds.madeBy(notation);
    return new CellSurvey(names, checks, mustBeRead, opensWithCheck, todo, kind, disguised);
  }

  /** Fails a cell that is not answered, or that would pass because its check is a comment. */
  void refuseUnfinished() {
    if (todo.isPresent()) {
      throw TodoMagic.unanswered().orAt(todo.get());
    }
    if (disguised.isPresent()) {
      throw Rejected.usage(
          disguised.get(),
          "this looks like a check, but would be skipped as a comment",
          "a check starts its line, with no space after the %; to turn one off, write '% %' in place of its %");
    }
  }

  private static boolean isNotation(String name) {
    return Magics.find(name)
        .filter(magic -> magic.manual().takes() == Manual.Takes.NOTATION)
        .isPresent();
  }
}
