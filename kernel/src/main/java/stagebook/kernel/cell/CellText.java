package stagebook.kernel.cell;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import stagebook.compiler.syntax.Lexicon;
import stagebook.kernel.magic.Magic;
import stagebook.kernel.magic.Manual;
import stagebook.kernel.magics.Magics;
import stagebook.kernel.marking.Check;
import stagebook.vm.base.BlockComments;
import stagebook.vm.base.Job;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Source;
import stagebook.vm.base.Span;

/** A cell or a part of one, split into its leading magics and the rest. */
public final class CellText {
  private static final Set<String> YACC =
      Set.of("left", "right", "nonassoc", "precedence", "prec", "start", "token", "type", "empty");
  private static final Set<String> LEX = Set.of("x", "s", "option", "top", "array", "pointer");

  private final Source source;
  private final List<Directive> directives = new ArrayList<>();

  // The languages' own comments among the magics. They stay in the code, for its lexer to judge.
  private final List<Span> comments = new ArrayList<>();

  private final int firstLine;
  private final int lastLine;
  private int firstBodyLine;

  private CellText(Source source, int firstLine, int lastLine) {
    this.source = source;
    this.firstLine = firstLine;
    this.lastLine = lastLine;
    this.firstBodyLine = firstLine;
    readMagics();
  }

  /** The last of a cell's {@link #parts}, which is the one that is still being typed. */
  public static CellText read(Source source) {
    return parts(source, CellSurvey.of(source)).getLast();
  }

  /** A cell of checks has a part for each check, with its code. Any other cell is one part. */
  static List<CellText> parts(Source source, CellSurvey survey) {
    List<CellText> parts = new ArrayList<>();
    int first = 1;
    if (survey.opensWithCheck()) {
      for (Span next : survey.checks().subList(1, survey.checks().size())) {
        parts.add(new CellText(source, first, next.line() - 1));
        first = next.line();
      }
    }
    parts.add(new CellText(source, first, source.lineCount()));
    Set<Span> read = new HashSet<>();
    parts.forEach(part -> part.directives.forEach(directive -> read.add(directive.span())));
    for (Span head : survey.mustBeRead()) {
      if (!read.contains(head)) {
        throw misplaced(head);
      }
    }
    return parts;
  }

  /** Whether some line is neither blank, nor a comment, nor a magic. It works on any text. */
  static boolean mayHoldCode(Source source) {
    return source
        .code()
        .lines()
        .map(String::strip)
        .anyMatch(line -> !line.isEmpty() && !line.startsWith("%"));
  }

  public List<Directive> directives() {
    return directives;
  }

  private void readMagics() {
    for (; firstBodyLine <= lastLine; firstBodyLine++) {
      Job.checkpoint();
      Span line = source.line(firstBodyLine);
      String text = line.code().strip();
      Optional<Span> head = DirectiveReader.head(line);
      if (head.isPresent()) {
        directives.add(DirectiveReader.read(line, head.get()));
        if (directives.getLast().magic().manual().takes() == Manual.Takes.NOTATION) {
          firstBodyLine++;
          return;
        }
      } else if (text.startsWith("//")) {
        comments.add(line);
      } else if (text.startsWith("--") || text.startsWith("# ")) {
        if (!skipToMagic()) {
          return;
        }
      } else if (!text.isEmpty() && !text.startsWith("%") && !skipBlockComment(line)) {
        return;
      }
    }
  }

  /**
   * Skips comments that are only such if a magic follows: Minila's, which may be Slang's minus
   * signs, and the line of Python that nbgrader puts on top of a test cell that it has restored.
   */
  private boolean skipToMagic() {
    List<Span> dashed = new ArrayList<>();
    for (int number = firstBodyLine; number <= lastLine; number++) {
      Span line = source.line(number);
      String text = line.code().strip();
      if (DirectiveReader.head(line).isPresent()) {
        comments.addAll(dashed);
        firstBodyLine = number - 1;
        return true;
      } else if (text.startsWith("--")) {
        dashed.add(line);
      } else if (!text.isEmpty() && !text.startsWith("%") && !text.startsWith("# ")) {
        break;
      }
    }
    return false;
  }

  private boolean skipBlockComment(Span first) {
    Optional<Span> comment = blockComment(first).filter(all -> all.after().line() <= lastLine);
    if (comment.isPresent()) {
      comments.add(comment.get());
      firstBodyLine = comment.get().after().line();
    }
    return comment.isPresent();
  }

  /** The lines of a bracketed comment that starts on this one, if it has them to itself. */
  static Optional<Span> blockComment(Span first) {
    Source source = first.source();
    int start = first.end() - first.code().stripLeading().length();
    for (BlockComments kind : List.of(BlockComments.FLAT, BlockComments.ML)) {
      int end = kind.opensAt(source.code(), start) ? kind.end(source.code(), start) : -1;
      if (end >= 0) {
        Span last = source.line(source.lineAt(end));
        if (source.span(end, last.end()).code().isBlank()) {
          return Optional.of(first.to(last));
        }
      }
    }
    return Optional.empty();
  }

  /**
   * The text after the magics in a notation that has its own uses for {@code %left} or {@code %%}.
   */
  public Source notation() {
    List<Span> kept = new ArrayList<>();
    for (int number = firstBodyLine; number <= lastLine; number++) {
      String text = source.line(number).code().strip();
      if (!text.equals("%")
          && !text.startsWith("% ")
          && !text.startsWith("%\t")
          && !text.startsWith("%%%")) {
        kept.add(source.line(number));
      }
    }
    return source.keeping(kept);
  }

  /**
   * In the notation under a check, a line that starts like a magic must be one of yacc's or lex's.
   */
  void refuseMagicsInNotation() {
    for (int number = firstBodyLine; number <= lastLine; number++) {
      Optional<Span> head = DirectiveReader.head(source.line(number));
      String name = head.map(DirectiveReader::name).orElse("");
      if (head.isPresent() && !YACC.contains(name) && !LEX.contains(name)) {
        throw misplaced(head.get());
      }
    }
  }

  /** The cell's code, if it has any. A magic below the start of the code is an error. */
  public Optional<Source> code(Lexicon lexicon) {
    List<Span> kept = new ArrayList<>();
    directives.stream()
        .map(Directive::code)
        .filter(code -> !code.code().isBlank())
        .forEach(kept::add);
    int scanned = kept.isEmpty() ? 0 : pastComments(kept.getLast(), 0, lexicon);
    for (int number = firstBodyLine; number <= lastLine; number++) {
      Job.checkpoint();
      Span line = source.line(number);
      String text = line.code().strip();
      boolean isCode = !text.startsWith("%") || continuesRemainder(line, kept, lexicon);
      Optional<Span> head = isCode ? Optional.empty() : DirectiveReader.head(line);
      if (head.isPresent()) {
        throw misplaced(head.get());
      }
      // A line of '% text' inside a bracketed comment may be the one that closes it.
      if (!text.isEmpty() && (isCode || scanned > line.start())) {
        kept.add(line);
        scanned = pastComments(line, scanned, lexicon);
      }
    }
    // In the other languages, '(*' starts code.
    if (kept.isEmpty()
        && (lexicon.blockComments() == BlockComments.ML
            || comments.stream().noneMatch(comment -> comment.code().strip().startsWith("(*")))) {
      return Optional.empty();
    }
    kept.addAll(comments);
    if (lexicon.lineComment().equals("%")) {
      // The lexer skips these itself, and %save should keep them.
      IntStream.rangeClosed(firstLine, lastLine)
          .mapToObj(source::line)
          .filter(
              line -> line.code().strip().startsWith("%") && DirectiveReader.head(line).isEmpty())
          .forEach(kept::add);
    }
    return Optional.of(source.keeping(kept));
  }

  /**
   * Reads a line from {@code from} on, and stops at its end or after a comment that passes that.
   */
  private int pastComments(Span line, int from, Lexicon lexicon) {
    int at = Math.max(from, line.start());
    while (at < line.end()) {
      at = Math.max(at + 1, lexicon.blockComments().skip(source.code(), at, lexicon.lineComment()));
    }
    return at;
  }

  /**
   * Whether an indented {@code %} is the operator of an expression that began on an earlier line.
   */
  private static boolean continuesRemainder(Span line, List<Span> before, Lexicon lexicon) {
    if (line.code().startsWith("%")
        || before.isEmpty()
        || !lexicon.symbols().contains("%")
        || line.code().strip().startsWith("%%")) {
      return false;
    }
    if (DirectiveReader.head(line)
        .flatMap(head -> Magics.find(DirectiveReader.name(head)))
        .isPresent()) {
      return false;
    }
    String previous = before.getLast().code().replaceFirst("//.*", "").strip();
    char last = previous.isEmpty() ? ' ' : previous.charAt(previous.length() - 1);
    return (lexicon.continuesName(last) || last == ')' || last == ']')
        && !previous.matches(
            "(\\W*(if|while|for|else|do|then|void)\\b.*\\)|(.*\\W)?(else|do|then|od|fi))");
  }

  private static Rejected misplaced(Span head) {
    Optional<Magic> magic = Magics.find(DirectiveReader.name(head));
    if (magic.isEmpty()) {
      return DirectiveReader.unknown(head);
    }
    return Rejected.usage(
        head,
        head.code() + " stands below code, where it cannot be a magic",
        magic.get() instanceof Check
            ? "give the check a cell of its own, below this one"
            : "move it to the top of the cell; for a comment, put a space after the %");
  }
}
