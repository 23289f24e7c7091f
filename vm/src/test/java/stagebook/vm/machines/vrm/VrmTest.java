package stagebook.vm.machines.vrm;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import stagebook.vm.base.Diagnostic;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Source;
import stagebook.vm.code.Assembler;
import stagebook.vm.code.AssemblyWriter;
import stagebook.vm.code.Code;
import stagebook.vm.code.ObjectFormat;
import stagebook.vm.code.OperandKind;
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

  @Test
  void everyInstructionComesBackFromAssemblyAndFromAnObjectFile() {
    StringBuilder text = new StringBuilder();
    for (VrmOp op : VrmOp.values()) {
      text.append(op.mnemonic());
      for (OperandKind.Parameter operand : op.parameters()) {
        text.append(' ')
            .append(
                switch (operand.kind()) {
                  case CONSTANT -> "-2147483648";
                  case INDEX -> operand.name().equals("m") ? "4194303" : "2";
                  case ADDRESS -> "end";
                  default -> operand.name();
                });
      }
      text.append('\n');
    }
    Code code = assemble(text + "end: set a -7");
    assertEquals(code.spellAll(), assemble(AssemblyWriter.write(code)).spellAll());
    assertEquals(
        code.spellAll(), Assembler.assemble(FORMAT.load("test", FORMAT.write(code))).spellAll());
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
