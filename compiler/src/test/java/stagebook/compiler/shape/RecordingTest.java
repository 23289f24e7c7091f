package stagebook.compiler.shape;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import stagebook.compiler.shape.Recording.Edit;
import stagebook.compiler.shape.Recording.Entry;
import stagebook.compiler.shape.Recording.Keep;
import stagebook.compiler.shape.Recording.Moment;
import stagebook.compiler.shape.Recording.Put;
import stagebook.vm.base.BlockComments;
import stagebook.vm.base.Span;
import stagebook.vm.code.Opcode;
import stagebook.vm.run.Snapshot;

class RecordingTest {
  private static Entry entry(int number) {
    return new Recording.Heading(Snapshot.Kind.FRAME, "f(" + number + ")", number, 0);
  }

  private static Moment step(String printed, Edit... edits) {
    return new Moment(-1, Span.NONE, "", "", 0, Opcode.Flow.NEXT, printed, List.of(edits));
  }

  /** Steps 11 to 14, each of which prints its position and replaces the state's second entry. */
  private static Recording openingAt(int position) {
    return new Recording(
        "",
        new SourceText(List.of(), new SourceText.Spelling(List.of(), "", BlockComments.NONE)),
        Optional.empty(),
        IntStream.rangeClosed(0, 4).mapToObj(RecordingTest::entry).toList(),
        step("0", new Put(0)),
        IntStream.rangeClosed(1, 4)
            .mapToObj(at -> step("" + at, new Keep(0, 1), new Put(at)))
            .toList(),
        10,
        14,
        "",
        position);
  }

  @Test
  void aRecordingThatOpensEarlyKeepsItsFirstHalf() {
    Recording half = openingAt(2).halved();
    assertEquals(openingAt(2).steps().subList(0, 2), half.steps());
    assertEquals(List.of(entry(0), entry(1), entry(2)), half.entries());
    assertEquals(10, half.skipped());
    assertEquals(2, half.opensAt());
  }

  @Test
  void aRecordingThatOpensLateStartsFromTheStateInItsMiddle() {
    Recording half = openingAt(4).halved();
    assertEquals(List.of(entry(0), entry(2), entry(3), entry(4)), half.entries());
    assertEquals(step("012", new Put(0), new Put(1)), half.start());
    assertEquals(step("4", new Keep(0, 1), new Put(3)), half.steps().getLast());
    assertEquals(12, half.skipped());
    assertEquals(2, half.opensAt());
  }
}
