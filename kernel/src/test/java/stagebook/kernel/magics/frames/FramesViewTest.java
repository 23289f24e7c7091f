package stagebook.kernel.magics.frames;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import stagebook.kernel.view.Format;
import stagebook.vm.code.Role;
import stagebook.vm.run.Snapshot;
import stagebook.vm.run.Value;

class FramesViewTest {
  @Test
  void anObjectIsABoxThatReferencesPointAt() {
    Snapshot state =
        new Snapshot(
            List.of(
                new Snapshot.Area(
                    Snapshot.Kind.VARIABLES,
                    "globals",
                    List.of(
                        new Snapshot.Word("0", "p", Role.GLOBAL, Value.reference(40, "a pair"))),
                    0),
                new Snapshot.Area(
                    Snapshot.Kind.OBJECT,
                    "a pair",
                    List.of(new Snapshot.Word("40", "first", Role.TEMPORARY, Value.of(7))),
                    0)));
    assertEquals(
        "State globals place role name value points at 0 global p 40 a pair a pair place role name value points at 40 temporary first 7",
        Format.TEXT.render(FramesView.of("State", state), 100).replaceAll("[-=\\s]+", " ").strip());
  }
}
