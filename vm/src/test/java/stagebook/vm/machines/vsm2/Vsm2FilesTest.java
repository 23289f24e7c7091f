package stagebook.vm.machines.vsm2;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Span;
import stagebook.vm.code.Assembler;
import stagebook.vm.code.Assembly;
import stagebook.vm.code.AssemblyWriter;
import stagebook.vm.code.Code;
import stagebook.vm.code.Disassembler;
import stagebook.vm.code.HeapImage;
import stagebook.vm.code.ObjectFormat;
import stagebook.vm.code.ObjectLayout;
import stagebook.vm.code.Place;
import stagebook.vm.code.Role;
import stagebook.vm.code.Tagged;
import stagebook.vm.code.Variable;
import stagebook.vm.run.Store;

/** Object files, assembly files, and code that no file can hold. */
class Vsm2FilesTest {
  private static final ObjectFormat FORMAT = Vsm2.MACHINE.objectFormat().orElseThrow();

  private record Named(String title, List<String> fields, Span span) implements ObjectLayout {}

  private static Code code(String text) {
    return Assembler.assemble(Vsm2Runs.read(text));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          push 255; closure end 1; end: hlt | 01 03 02ff 190201 09
          push 256; hlt | 02 00000002 0200000100 09
          push -1; hlt | 02 00000002 02ffffffff 09
          prb; hlt | 02 00000002 1d 09
          loadf -2; tail 1 2 | 02 00000002 23fffffffe 270000000100000002
          """)
  void theCoursesFormatIsUsedWhereItSuffices(String text, String hex) {
    byte[] bytes = HexFormat.of().parseHex(hex.replace(" ", ""));
    assertArrayEquals(bytes, FORMAT.write(code(text)));
    assertEquals(code(text).spellAll(), Assembler.assemble(FORMAT.load("f", bytes)).spellAll());
  }

  @Test
  void versionOneCountsUpTo255Instructions() {
    assertEquals(1, FORMAT.write(code("nop\n".repeat(255)))[0]);
    assertEquals(2, FORMAT.write(code("nop\n".repeat(256)))[0]);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          00 01 09 | its version is 0
          03 01 09 | its version is 3
          01 01 1d | byte 2 is 29, which is no opcode of vsm2
          01 01 13 | byte 2 is 19, which is no opcode of vsm2
          01 02 190200 09 | 'closure l2 0' at l0 names an address outside the code
          01 01 1001 | 'call l1' at l0 jumps outside the code
          01 01 1900 | the 'closure' at byte 2 is cut off
          02 0000 | it ends before that version's five header bytes
          02 00000000 | it holds no instructions
          02 00000002 09 | counts 2 instructions, but it holds 1
          02 00000001 2800000001 | 'try l1' at l0 names an address outside the code
          02 00000001 1affffffff | has -1 for a number from 0 up
          """)
  void aDamagedFileIsRefusedWithTheReason(String hex, String reason) {
    byte[] bytes = HexFormat.of().parseHex(hex.replace(" ", ""));
    String message = assertThrows(Rejected.class, () -> FORMAT.load("f", bytes)).getMessage();
    assertTrue(message.contains(reason), message);
  }

  @Test
  void aClosuresLabelComesFirst() {
    Assembly labelled = Disassembler.withLabels(Vsm2Runs.read("closure l1 0; hlt"));
    assertEquals(
        "      closure _at1 0\n_at1: hlt\n", AssemblyWriter.write(Assembler.assemble(labelled)));
  }

  /** Code whose global 1 starts as a closure of f that holds 40. */
  private static Assembly preloaded() {
    Assembly written =
        Vsm2Runs.read("loadg 1; callc 1; ref; hlt; f: larg 1; deref 2; loadg 0; add; return 1");
    long[] roots = {Tagged.word(Tagged.DT, 2), Tagged.word(Tagged.HP, 0)};
    long[] words = {Tagged.header(Tagged.CL, 3, 0), Tagged.word(Tagged.CA, 0), 40};
    ObjectLayout layout = new Named("closure of f", List.of("code", "n"), Span.NONE);
    return new Assembly(
            Vsm2.MACHINE,
            written.instructions(),
            List.of(new Variable("g", Role.GLOBAL, new Place.Word(1))),
            Optional.of(new Place.Top()),
            Optional.empty())
        .withPreloaded(new HeapImage(roots, words, List.of(layout), List.of("f")));
  }

  @Test
  void aRunStartsFromAnImageAndLeavesOne() {
    HeapImage left =
        Vsm2Runs.run(preloaded())
            .image(
                List.of(
                    new Store.Root(Optional.empty(), true),
                    new Store.Root(Optional.of("g"), true)));
    assertEquals(42, left.field(left.roots()[0], 1));
    assertEquals("ref", left.layout(left.roots()[0]).title());
    assertEquals(40, left.field(left.roots()[1], 2));
    assertEquals("closure of f", left.layout(left.roots()[1]).title());
  }

  @Test
  void noFileHoldsAnImage() {
    Code code = Assembler.assemble(preloaded());
    assertTrue(
        assertThrows(Rejected.class, () -> FORMAT.write(code))
            .diagnostic()
            .hint()
            .contains("--fresh"));
    assertThrows(Rejected.class, () -> AssemblyWriter.write(code));
  }
}
