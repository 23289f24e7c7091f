package stagebook.compiler.grammar.show;

import java.util.ArrayList;
import java.util.List;
import stagebook.compiler.grammar.Grammar;
import stagebook.compiler.grammar.read.GrammarWriter;
import stagebook.compiler.grammar.table.Ll1Table;
import stagebook.compiler.grammar.transform.Transformation;
import stagebook.compiler.shape.Digest;
import stagebook.compiler.shape.Group;
import stagebook.compiler.shape.Note;
import stagebook.compiler.shape.Shape;
import stagebook.compiler.shape.ValueText;

/** A grammar before and after some transformations, with a sentence on each. */
public record TransformView(Grammar before, Grammar after, List<String> outcomes) {
  public static TransformView of(Grammar before, List<Transformation> steps) {
    Grammar grammar = before;
    List<String> outcomes = new ArrayList<>();
    for (Transformation step : steps) {
      Grammar next = step.apply(grammar);
      outcomes.add(step.outcome(!next.equals(grammar)));
      grammar = next;
    }
    return new TransformView(before, grammar, outcomes);
  }

  public Shape shape() {
    if (after.equals(before)) {
      return Note.info(String.join(" ", outcomes) + " The grammar is unchanged.");
    }
    List<String> sentences = new ArrayList<>(outcomes);
    sentences.add(
        new Ll1Table(after).conflicts().isEmpty()
            ? "The result is LL(1)."
            : "The result is not LL(1).");
    if (after.declarations().precedence().size() < before.declarations().precedence().size()) {
      sentences.add("Precedence does not carry over to the new rules.");
    }
    return Digest.of(
        Group.of(
            Note.info(String.join(" ", sentences)),
            new Group(
                "",
                Group.Layout.SIDE_BY_SIDE,
                List.of(text("Before", before), text("After", after)))));
  }

  private static Shape text(String title, Grammar grammar) {
    return new Group(
        title, Group.Layout.STACKED, List.of(new ValueText(GrammarWriter.text(grammar))));
  }
}
