package stagebook.kernel.view.picture;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.stream.IntStream;
import stagebook.compiler.shape.Proof;
import stagebook.vm.base.Job;
import stagebook.vm.base.Span;
import stagebook.vm.base.Words;

/**
 * A step of a proof with all that stands over it, measured in characters. Columns count from the
 * block's left edge.
 *
 * @param offsets the column at which each premise's block starts
 * @param textStart the column at which the conclusion starts
 * @param height in rules, one over another
 */
record ProofBlock(
    Proof.Step step,
    Form form,
    List<ProofBlock> premises,
    List<Integer> offsets,
    int textStart,
    int lineStart,
    int lineWidth,
    int width,
    int height) {

  /** How much of a step's own proof is drawn here, and not in a figure of its own. */
  enum Form {
    WHOLE,
    CONCLUSION,
    NAME
  }

  /** What fits across a notebook on a projector. */
  static final int MAX_WIDTH = 88;

  private static final int MAX_HEIGHT = 7;
  private static final int MAX_PREMISES = 5;
  private static final int GAP = 3;

  /** Room for the name of a figure, such as D12. */
  private static final int NAME_WIDTH = 4;

  /** Premises are set aside, the widest first, until what is left is small enough to take in. */
  static ProofBlock of(Proof.Step step, IdentityHashMap<Proof.Step, ProofBlock> measured) {
    Job.checkpoint();
    ProofBlock known = measured.get(step);
    if (known != null) {
      return known;
    }
    List<ProofBlock> premises = new ArrayList<>();
    for (Proof.Step premise : shownPremises(step)) {
      ProofBlock block = of(premise, measured);
      premises.add(block.height < MAX_HEIGHT ? block : block.as(Form.CONCLUSION));
    }
    for (Form form : List.of(Form.CONCLUSION, Form.NAME)) {
      List<Integer> widestFirst =
          IntStream.range(0, premises.size())
              .boxed()
              .sorted(Comparator.comparingInt(at -> -premises.get(at).width))
              .toList();
      for (int at : widestFirst) {
        ProofBlock smaller = premises.get(at).as(form);
        if (smaller.width < premises.get(at).width && isTooWide(step, premises)) {
          premises.set(at, smaller);
        }
      }
    }
    ProofBlock block = over(step, premises);
    measured.put(step, block);
    return block;
  }

  int textWidth() {
    return form == Form.NAME ? NAME_WIDTH : Words.width(step.conclusion());
  }

  private static boolean isTooWide(Proof.Step step, List<ProofBlock> premises) {
    return over(step, premises).width > Math.max(MAX_WIDTH, over(step, List.of()).width);
  }

  private static List<Proof.Step> shownPremises(Proof.Step step) {
    List<Proof.Step> all = step.premises();
    if (all.size() <= MAX_PREMISES) {
      return all;
    }
    // The rest become one premise, whose own figure shows the next few.
    List<Proof.Step> rest = all.subList(MAX_PREMISES - 1, all.size());
    List<Proof.Step> shown = new ArrayList<>(all.subList(0, MAX_PREMISES - 1));
    shown.add(new Proof.Step("…", Words.count(rest.size(), "more premise"), "", Span.NONE, rest));
    return shown;
  }

  /** This block with less of it drawn. A side condition has no proof to set aside. */
  private ProofBlock as(Form less) {
    if (step.rule().isEmpty()) {
      return this;
    }
    int text = less == Form.NAME ? NAME_WIDTH : Words.width(step.conclusion());
    int wide = less == Form.NAME ? text : text + 1 + NAME_WIDTH;
    return new ProofBlock(step, less, List.of(), List.of(), 0, 0, text, wide, 1);
  }

  /** The line runs under the premises' conclusions, and the step's own is centred under it. */
  private static ProofBlock over(Proof.Step step, List<ProofBlock> premises) {
    List<Integer> offsets = new ArrayList<>();
    int end = -GAP;
    int height = 0;
    for (ProofBlock premise : premises) {
      offsets.add(end + GAP);
      end += GAP + premise.width;
      height = Math.max(height, premise.height);
    }
    int text = Words.width(step.conclusion());
    int from = premises.isEmpty() ? 0 : premises.getFirst().textStart;
    int to =
        premises.isEmpty()
            ? text
            : offsets.getLast() + premises.getLast().textStart + premises.getLast().textWidth();
    int line = Math.max(text, to - from);
    int overhang = (line - (to - from)) / 2;
    int shift = Math.max(0, overhang - from);
    int lineStart = from - overhang + shift;
    int label = step.rule().isEmpty() ? 0 : 1 + Words.width(step.rule());
    return new ProofBlock(
        step,
        Form.WHOLE,
        List.copyOf(premises),
        offsets.stream().map(offset -> offset + shift).toList(),
        lineStart + (line - text) / 2,
        lineStart,
        line,
        Math.max(end + shift, lineStart + line + label),
        height + 1);
  }
}
