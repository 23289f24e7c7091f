package stagebook.vm.machines.vsm2;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import org.junit.jupiter.api.Test;
import stagebook.vm.base.Rejected;
import stagebook.vm.heap.HeapPicture;
import stagebook.vm.run.HeapOptions;
import stagebook.vm.run.Snapshot;
import stagebook.vm.run.Step;

/** What steppers, pictures and errors are told. */
class Vsm2ViewTest {
  private static final String RAISING =
      """
      call main; hlt
      main: try caught; call f; untry
      caught: return 0
      f: pushfun g; tail 0 0
      g: closure h 0; callc 1; return 0
      h: push 7; raise
      """;

  private static List<String> lines(Snapshot snapshot) {
    return snapshot.areas().stream()
        .skip(1)
        .flatMap(area -> area.words().stream())
        .map(
            word ->
                String.join(
                    "|",
                    word.place(),
                    word.name(),
                    word.role().description(),
                    word.value().text(),
                    word.value().target()))
        .toList();
  }

  @Test
  void depthFollowsTailCallsAndRaises() {
    assertEquals(
        List.of(1, 1, 2, 2, 2, 2, 3, 3, 1, 0, 0),
        Vsm2Runs.steps(RAISING, HeapOptions.DEFAULT, Step::depth));
  }

  @Test
  void sentencesHaveTheActualValues() {
    assertEquals(
        List.of(
            "Push fp and the return address, and go to l2 in main.",
            "Push a handler: xp, fp and l5, where a raise will go.",
            "Push fp and the return address, and go to l6 in f.",
            "Push the code address l8.",
            "Replace this frame by a new one with the same way back, and go to l8 in g.",
            "Make a new closure that holds l11, and push its address, @0.",
            "Push fp and the return address, and go to l11 in h, the code of word 1 from the top.",
            "Push 7.",
            "Raise 7: drop 2 frames, and land in the handler at l5 in main.",
            "Drop the frame, and return 7 to l1.",
            "Stop."),
        Vsm2Runs.steps(RAISING, HeapOptions.DEFAULT, Step::sentence));
  }

  @Test
  void aSentenceTellsOfACollection() {
    List<String> told =
        Vsm2Runs.steps(
            "push 1; ref; pop; push 2; ref; push 3; tuple 2; hlt",
            new HeapOptions(HeapOptions.Algorithm.COPYING, 10, false),
            Step::sentence);
    assertEquals(
        "Collect garbage, which leaves 2 words in use. Make a new tuple that holds @5 and 3, and push its address, @7.",
        told.get(6));
  }

  @Test
  void aSnapshotNamesLinksHandlersAndObjects() {
    assertEquals(
        List.of(
            "0||saved frame pointer|0|",
            "1||return address|l1|line 1",
            "2|outer handler|handler|-1|none",
            "3|handler's frame|handler|0|the frame of main",
            "4|handler's code|handler|l5|main",
            "5||saved frame pointer|0|the frame of main",
            "6||return address|l4|line 2 in main",
            "7||temporary|@0|closure",
            "8||saved frame pointer|5|the frame of g",
            "9||return address|l10|line 5 in g",
            "@0||header|CL 2|",
            "@1|code|field|l11|h"),
        lines(Vsm2Runs.steps(RAISING, HeapOptions.DEFAULT, Step::snapshot).get(6)));
  }

  @Test
  void ofALongListOnlyTheStartIsShown() {
    String building =
        """
        push 100; push 0
        more: loadg 0; tuple 2; push 1; loadg 0; sub; storeg 0; loadg 0; ifz end; jmp more
        end: hlt
        """;
    Snapshot snapshot = Vsm2Runs.run(Vsm2Runs.read(building)).snapshot();
    List<Snapshot.Area> objects =
        snapshot.areas().stream().filter(area -> area.kind() == Snapshot.Kind.OBJECT).toList();
    assertEquals(Snapshot.MAX_OBJECTS, objects.size());
    assertEquals("@297", objects.getLast().words().getFirst().place());
    assertEquals(
        List.of("@181|.1|field|@177|tuple (not shown)"),
        lines(snapshot).stream().filter(line -> line.endsWith(HeapPicture.LEFT_OUT)).toList());
  }

  @Test
  void anErrorListsTheCallsThatAreStillActive() {
    String failing = RAISING.replace("push 7; raise", "push 7; push 0; div");
    Rejected stop = assertThrows(Rejected.class, () -> Vsm2Runs.run(Vsm2Runs.read(failing)));
    assertEquals(
        List.of(
            "in h, called at test:5:17",
            "in g, called at test:2:19",
            "in main, called at test:1:1"),
        stop.diagnostic().notes());
  }
}
