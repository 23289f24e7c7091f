package stagebook.kernel.view.picture;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import stagebook.compiler.shape.Note;
import stagebook.compiler.shape.Proof;
import stagebook.kernel.view.picture.ProofFigure.Kind;
import stagebook.kernel.view.picture.ProofFigure.Piece;
import stagebook.vm.base.Span;
import stagebook.vm.base.Words;

/**
 * Lays proofs out as a textbook does. Where a tree is too wide or too tall, a part of it gets a
 * name, D1 and so on, and a figure of its own.
 */
public final class ProofLayout {
  private final Deque<Part> waiting = new ArrayDeque<>();
  private final Set<String> explained = new HashSet<>();
  private final List<ProofFigure> figures = new ArrayList<>();
  private final IdentityHashMap<Proof.Step, ProofBlock> measured = new IdentityHashMap<>();
  private int names;
  private boolean cut;

  private record Part(String title, Proof.Step root) {}

  private ProofLayout() {}

  /** The figures of a proof, until they have taken {@code mostRows} rows. */
  public static ProofLayout of(Proof proof, long mostRows) {
    ProofLayout layout = new ProofLayout();
    proof.claims().forEach(claim -> layout.waiting.add(new Part(claim.title(), claim.root())));
    for (long rows = 0; rows < mostRows && !layout.waiting.isEmpty(); ) {
      ProofFigure figure = layout.figure(layout.waiting.pop());
      layout.figures.add(figure);
      rows += 2 + figure.rows().size() + figure.legend().size();
    }
    layout.cut = !layout.waiting.isEmpty();
    return layout;
  }

  public List<ProofFigure> figures() {
    return figures;
  }

  /** What to tell the reader, if not all figures are there. */
  public Optional<Note> omission() {
    return cut
        ? Optional.of(
            Note.info(
                "The rest is left out; --line N chooses a part, and %config rows N shows more."))
        : Optional.empty();
  }

  private ProofFigure figure(Part part) {
    ProofBlock block = ProofBlock.of(part.root(), measured);
    Drawing drawing = new Drawing();
    drawing.place(block, 0, 0);
    drawing.setAside.reversed().forEach(waiting::push);
    return new ProofFigure(part.title(), block.width(), drawing.rows, drawing.legend);
  }

  /** One figure while it is drawn, from left to right. */
  private final class Drawing {
    final List<List<Piece>> rows = new ArrayList<>();
    final List<String> legend = new ArrayList<>();
    final List<Part> setAside = new ArrayList<>();

    void place(ProofBlock block, int left, int row) {
      Proof.Step step = block.step();
      if (block.form() == ProofBlock.Form.NAME) {
        put(row, new Piece(Kind.REFERENCE, left + 1, name(step), step.span()));
        return;
      }
      explain(step.legend());
      Kind kind = step.rule().isEmpty() ? Kind.CONDITION : Kind.CONCLUSION;
      put(row, new Piece(kind, left + block.textStart(), step.conclusion(), step.span()));
      int start = left + block.lineStart();
      int label = start + block.lineWidth() + 1;
      if (block.form() == ProofBlock.Form.CONCLUSION) {
        put(row + 1, new Piece(Kind.DOTTED_LINE, start, "·".repeat(block.lineWidth()), Span.NONE));
        put(row + 1, new Piece(Kind.REFERENCE, label, name(step), Span.NONE));
      } else if (kind == Kind.CONCLUSION) {
        put(row + 1, new Piece(Kind.LINE, start, "─".repeat(block.lineWidth()), Span.NONE));
        put(row + 1, new Piece(Kind.RULE, label, step.rule(), Span.NONE));
      }
      for (int at = 0; at < block.premises().size(); at++) {
        place(block.premises().get(at), left + block.offsets().get(at), row + 2);
      }
    }

    private String name(Proof.Step step) {
      String name = "D" + ++names;
      setAside.add(new Part(name, step));
      return name;
    }

    private void put(int row, Piece piece) {
      while (rows.size() <= row) {
        rows.add(new ArrayList<>());
      }
      rows.get(row).add(piece);
    }

    /** A long entry is broken after its commas. */
    private void explain(String entry) {
      if (entry.isEmpty() || !explained.add(entry)) {
        return;
      }
      String line = legend.isEmpty() ? "where" : "     ";
      for (String phrase : entry.split("(?<=,) (?=\\S+ :)", -1)) {
        if (!line.isBlank()
            && !line.equals("where")
            && line.length() + phrase.length() >= ProofBlock.MAX_WIDTH) {
          legend.add(line);
          line = " ".repeat(10);
        }
        line += " " + Words.shorten(phrase, ProofBlock.MAX_WIDTH - 10);
      }
      legend.add(line);
    }
  }
}
