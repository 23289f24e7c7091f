package stagebook.vm.machines.vrm;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import stagebook.vm.base.Diagnostic;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Source;
import stagebook.vm.code.Assembler;
import stagebook.vm.code.AssemblyWriter;
import stagebook.vm.code.Code;
import stagebook.vm.code.ObjectFormat;
import stagebook.vm.run.Limits;
import stagebook.vm.run.MachineRunner;
import stagebook.vm.run.Observer;
import stagebook.vm.run.Run;
import stagebook.vm.run.Store;

class VrmTest {
  private static final ObjectFormat FORMAT = Vrm.MACHINE.objectFormat().orElseThrow();

  private static Code assemble(String text) {
    return Assembler.assemble(Vrm.MACHINE.read(Source.of("test", text)));
  }

  private static String run(Code code, Integer... arguments) {
    StringBuilder printed = new StringBuilder();
    Store store =
        new MachineRunner(Vrm.MACHINE, code)
            .execute(new Run(List.of(arguments), Limits.NONE, printed::append, Observer.NONE));
    return (printed + VrmEnvironment.text(code.assembly(), store)).replace('\n', ' ').strip();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      set a -7; set b 2; div c a b; pri c; mod c a b; pri c; hlt | -3 -1
      set a -2147483648; set b -1; div c a b; pri c; hlt | -2147483648
      set a -2147483648; set b 1; slt c a b; prw c; sle c b a; prw c; seq c a a; prw c; sne c a a; prw c; prn; hlt | 1 0 1 0
      set a 1; ift a t; hlt; t: jeq a b no; jlt a b no; jle a b no; jne a b yes; no: hlt; yes: pri a; hlt | 1
      set a 9; set p 4194303; ldw b p; pri b; stw p a; ldg b 4194303; pri b; stg 0 a; ldw b z; pri b; hlt | 0 9 9
      ent 3 2; set a 5; stf 1 a; adr p 1; ldw b p; pri b; clr 0 2; ldf b 1; pri b; hlt | 5 0
      set a 6; set b 7; arg a; arg b; call c 2 f; pri a; pri c; hlt; f: ent 3 0; ldf b 0; ldf a 1; sub a b a; ret a | 6 -1
      set a 3; set b 5; dif c a b; adn c c a; mln c c b; chk c c; env x c; set c -1; env never c; hlt | x = 25
      """)
  void runsTheSameFromAssemblyAndFromAnObjectFile(String text, String output) {
    Code code = assemble(text);
    assertEquals(output, run(code));
    assertEquals(output, run(assemble(AssemblyWriter.write(code))));
    assertEquals(output, run(Assembler.assemble(FORMAT.load("test", FORMAT.write(code)))));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      div a a a | division by zero
      set p -1; ldw a p | this follows a null pointer
      set p 4194304; stw p p | the address 4194304 is outside the store
      ent 1 2; ldf a 2 | this reaches outside the frame, which has 2 words
      ent 1 2; clr 1 2147483647 | this reaches outside the frame, which has 2 words
      ret a | there is no call to return from
      f: call a 1 f | this call takes 1 argument, but the frame holds 0 words
      lim 5 100; f: call a 0 f | stack overflow: more than 5 calls would be active
      lim 5 100; f: arg a; jmp f | stack overflow: the stack would pass 100 words
      ent 0 2147483647 | stack overflow: the stack would pass 4,194,304 words
      set a -1; chk a x | the variable 'x' has no value yet
      set a 65536; mln a a a | this value does not fit in vrm's 32-bit word, which ends at 2147483647
      """)
  void faults(String text, String message) {
    Diagnostic fault =
        assertThrows(Rejected.class, () -> run(assemble(text + "; hlt"))).diagnostic();
    assertEquals(message, fault.message());
    assertEquals(Diagnostic.Kind.RUN, fault.kind());
  }

  @Test
  void takesExactlyTheArgumentsThatItReads() {
    Code code = assemble("inp a 1; pri a; hlt");
    assertEquals("-5", run(code, 4, -5));
    assertEquals(
        Diagnostic.Kind.USAGE,
        assertThrows(Rejected.class, () -> run(code, 4)).diagnostic().kind());
  }

  @Test
  void writesVersionOneOnlyForTheNewInstructions() {
    HexFormat hex = HexFormat.ofDelimiter(" ");
    assertEquals("00 02 0c 00 07", hex.formatHex(FORMAT.write(assemble("pri a; hlt"))));
    assertEquals(
        "01 00 00 00 02 2c 00 00 01 00 00 00 00 01 78 07",
        hex.formatHex(FORMAT.write(assemble("chk r256 x; hlt"))));
    assertThrows(Rejected.class, () -> FORMAT.write(assemble("set a 256; hlt")));
    assertThrows(Rejected.class, () -> FORMAT.load("test", hex.parseHex("00 02 28 07")));
  }

  @Test
  void refusesEveryCutOfAVersionOneFileAndSurvivesEveryDamagedByte() {
    byte[] whole = FORMAT.write(assemble("set a -3; t: chk a name; ift a t; hlt"));
    for (int at = 0; at < whole.length; at++) {
      byte[] cut = Arrays.copyOf(whole, at);
      assertThrows(Rejected.class, () -> FORMAT.load("test", cut));
      byte[] damaged = whole.clone();
      damaged[at] ^= (byte) 0x80;
      try {
        assertArrayEquals(damaged, FORMAT.write(Assembler.assemble(FORMAT.load("test", damaged))));
      } catch (Rejected refused) {
        assertTrue(
            refused.getMessage().startsWith("this is not a usable .vrmo file"),
            refused.getMessage());
      }
    }
  }
}
