package stagebook.kernel.magic;

import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import stagebook.compiler.middle.ir.Procedure;
import stagebook.compiler.program.FunctionText;
import stagebook.compiler.program.Memory;
import stagebook.compiler.program.Program;
import stagebook.compiler.shape.Shape;
import stagebook.kernel.excerpt.ByFunction;
import stagebook.kernel.excerpt.Division;
import stagebook.kernel.excerpt.Excerpts;
import stagebook.vm.base.NearMiss;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Source;
import stagebook.vm.base.Span;
import stagebook.vm.base.Words;
import stagebook.vm.code.Origin;

/**
 * The part of a program that {@code --function} and {@code --lines} choose.
 *
 * @param name such as "swap" or "lines 3–8"
 */
public record Focus(String name, Division division) {
  private static final int CHOSEN = 0;
  private static final int OTHER = 1;
  private static final Pattern RANGE =
      Pattern.compile("\\s*(\\d{1,9})?\\s*(?:(-|–|\\.\\.|:)\\s*(\\d{1,9})?)?\\s*");

  static Optional<Focus> of(ParsedArguments given, Program program, Memory notebook) {
    given.value(Options.FUNCTION).ifPresent(name -> refuseUnused(name, program, notebook));
    Optional<Focus> function = given.value(Options.FUNCTION).map(name -> function(name, program));
    Optional<Focus> lines = given.value(Options.LINES).map(range -> lines(range, program.source()));
    return function.map(one -> lines.map(one::and).orElse(one)).or(() -> lines);
  }

  /** Whether a construct starts there. */
  public boolean covers(Span span) {
    return division.partOf(span) == CHOSEN;
  }

  /** Whether an instruction belongs there. */
  public boolean covers(Origin origin) {
    return division.partOf(origin) == CHOSEN;
  }

  /** What a view has of it, if anything. */
  public Optional<Shape> find(Shape whole) {
    return Optional.ofNullable(new Excerpts(division, this::titled).of(whole).get(CHOSEN));
  }

  /** The same, where it is an error to have nothing. */
  public Shape excerpt(Shape whole) {
    return find(whole).orElseThrow(this::isEmpty);
  }

  /** The title of a view that has only this part. */
  public String titled(String title) {
    return title.isEmpty() ? "" : title + " (only " + name + ")";
  }

  /** The error for a view that has nothing of it. */
  public Rejected isEmpty() {
    return Rejected.usage(
        "this view has nothing of " + name,
        "lines count from the top of the file or cell, magics too; comments give no code, and -O may leave none");
  }

  /** The functions that a user means by a name, of which there must be some. */
  public static List<FunctionText> named(String name, Program program) {
    List<FunctionText> all = program.functions();
    List<FunctionText> found = all.stream().filter(each -> each.answersTo(name)).toList();
    if (!found.isEmpty()) {
      return found;
    }
    program.check(); // A fault may be why the function is unknown.
    List<String> names = all.stream().map(FunctionText::title).distinct().toList();
    throw Rejected.usage(
        "this program has no function called " + Words.quote(name),
        names.isEmpty()
            ? "it has no functions; --lines A-B chooses some of its lines"
            : NearMiss.hint(name, names, "it has " + Words.shorten(Words.list(names, "and"), 200)));
  }

  /** A cell's program holds only those functions of earlier cells that it reaches. */
  private static void refuseUnused(String name, Program program, Memory notebook) {
    if (notebook.entries().stream()
            .anyMatch(entry -> entry.name().equals(name) && entry.isFunction())
        && program.functions().stream().noneMatch(function -> function.answersTo(name))) {
      program.check(); // A fault may be why the function is not reached.
      throw Rejected.usage(
          Words.quote(name) + " is from an earlier cell, and the current program does not use it",
          "write a call of it below this magic, or put the magic at the top of the cell that defines it");
    }
  }

  private static Focus function(String name, Program program) {
    List<FunctionText> all = program.functions();
    if (name.equals(Procedure.TOP_LEVEL)) {
      ByFunction parts = new ByFunction(all, all);
      return new Focus("the " + name, choosing(parts, part -> part == parts.rest()));
    }
    ByFunction parts = new ByFunction(named(name, program), all);
    return new Focus(name, choosing(parts, part -> part != parts.rest()));
  }

  private static Focus lines(String range, Source source) {
    Matcher ends = RANGE.matcher(range);
    if (!ends.matches() || (ends.group(1) == null && ends.group(3) == null)) {
      throw Rejected.usage(
          Words.quote(range) + " is not a range of lines", "write, for example, --lines 3-8");
    }
    int count = Math.max(1, (int) source.text().lines().count());
    int first = ends.group(1) == null ? 1 : Integer.parseInt(ends.group(1));
    int open = ends.group(2) == null ? first : Math.max(first, count);
    int asked = ends.group(3) == null ? open : Integer.parseInt(ends.group(3));
    if (asked < first) {
      throw Rejected.usage(
          "--lines " + range + " ends before it starts", "write --lines " + asked + "-" + first);
    }
    if (first < 1 || first > count) {
      throw Rejected.usage(
          "this program has no line " + first, "its lines are numbered from 1 to " + count);
    }
    int last = Math.min(asked, count);
    return new Focus(
        first == last ? "line " + first : "lines " + first + "–" + last,
        span -> part(span.source().equals(source) && first <= span.line() && span.line() <= last));
  }

  private Focus and(Focus lines) {
    return new Focus(
        lines.name + " of " + name,
        new Division() {
          @Override
          public int partOf(Span span) {
            return part(covers(span) && lines.covers(span));
          }

          @Override
          public int partOf(Origin origin) {
            return part(covers(origin) && lines.covers(origin));
          }
        });
  }

  private static Division choosing(Division parts, IntPredicate chosen) {
    return new Division() {
      @Override
      public int partOf(Span span) {
        return part(chosen.test(parts.partOf(span)));
      }

      @Override
      public int partOf(Origin origin) {
        return part(chosen.test(parts.partOf(origin)));
      }
    };
  }

  private static int part(boolean chosen) {
    return chosen ? CHOSEN : OTHER;
  }
}
