package stagebook.compiler.lang.slang.show;

import java.util.ArrayList;
import java.util.List;
import stagebook.compiler.lang.slang.Normal;
import stagebook.compiler.shape.Lines;
import stagebook.vm.base.Job;
import stagebook.vm.base.Span;

/** Writes the normal form as the slides do, where {@code !x} is the content of {@code x}. */
public final class NormalText {
  /** Deeper lines are not indented further, so that the text stays in step with the source. */
  private static final int MAX_INDENT = 30;

  private final List<Lines.Line> lines = new ArrayList<>();

  private NormalText() {}

  public static Lines of(Normal.Block program) {
    NormalText text = new NormalText();
    boolean hasValue = !program.place().equals(Normal.UNIT);
    text.line(
        0,
        Normal.UNIT + " := 0" + (hasValue || !program.statements().isEmpty() ? ";" : ""),
        Span.NONE);
    text.statements(program.statements(), 0, hasValue ? ";" : "");
    if (hasValue) {
      text.line(0, "!" + program.place(), Span.NONE);
    }
    return new Lines("Normal form", List.copyOf(text.lines));
  }

  private void statements(List<Normal> statements, int depth, String lastEnd) {
    for (int at = 0; at < statements.size(); at++) {
      statement(statements.get(at), depth, at + 1 < statements.size() ? ";" : lastEnd);
    }
  }

  private void statement(Normal statement, int depth, String end) {
    Span span = statement.span();
    String last =
        switch (statement) {
          case Normal.Constant constant -> constant.target() + " := " + constant.value();
          case Normal.Copy copy -> copy.target() + " := !" + copy.from();
          case Normal.Unary unary ->
              unary.target() + " := " + unary.op().symbol + " !" + unary.operand();
          case Normal.Binary binary ->
              binary.target()
                  + " := !"
                  + binary.left()
                  + " "
                  + binary.op().symbol
                  + " !"
                  + binary.right();
          case Normal.Print print -> "print(" + print.type() + ", !" + print.value() + ")";
          case Normal.If choice -> {
            opening("if !" + choice.condition() + " then (", choice.then(), depth, span);
            opening(") else (", choice.otherwise(), depth, span);
            yield ")";
          }
          case Normal.While loop -> {
            opening("while (", loop.condition().statements(), depth, span);
            opening(") into " + loop.condition().place() + " do (", loop.body(), depth, span);
            yield ")";
          }
        };
    line(depth, last + end, span);
  }

  private void opening(String head, List<Normal> inside, int depth, Span span) {
    line(depth, head, span);
    if (inside.isEmpty()) {
      line(depth + 1, "skip", span);
    }
    statements(inside, depth + 1, "");
  }

  private void line(int depth, String text, Span span) {
    Job.checkpoint();
    lines.add(new Lines.Line("  ".repeat(Math.min(depth, MAX_INDENT)) + text, span));
  }
}
