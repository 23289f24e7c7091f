package stagebook.kernel.cli;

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
import stagebook.compiler.lang.Languages;
import stagebook.compiler.program.CompileOptions;
import stagebook.kernel.files.ProgramFiles;
import stagebook.vm.base.Diagnostic;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Source;
import stagebook.vm.code.Assembler;
import stagebook.vm.link.LinkedNames;
import stagebook.vm.link.Linker;
import stagebook.vm.link.Relocatable;
import stagebook.vm.link.RelocatableReader;
import stagebook.vm.link.RelocatableWriter;
import stagebook.vm.machines.vsm2.Vsm2;

/** The bytes of a {@code .vsm2r} file, which every later release must go on reading. */
class RelocatableFileTest {
  private static final String SOURCE =
      """
      type t = int;
      import f(n : int) : int;
      export let x : t = f(7);
      export let g() : int = if true then x else 0
      """;

  private static final String GOLDEN =
      """
      03 0000000b                                # version, and 11 instructions
      0200000007 1000000000 2100000000           # push 7; call f; storeg x
      0200000000 1100000000                      # push 0; return 0
      0200000001 0b00000009 2000000000           # g: push 1; ifz l9; loadg x
      0a0000000a 0200000000 1100000001           # jmp l10; push 0; return 1
      00000001                                   # one global
      00000003                                   # three symbols
      00000001 66 00000000 ffffffff              # f, a function, imported
      0000000a 696e74202d3e20696e74              #   int -> int
      00000001 78 00000001 00000000              # x, a variable, global 0
      0000000f 747970652074203d20696e743b2074    #   type t = int; t
      00000001 67 00000000 00000005              # g, a function, at l5
      0000000b 756e6974202d3e20696e74            #   unit -> int
      00000005                                   # five relocations
      00000001 00000000                          # l1 + f
      00000002 fffffffe                          # l2 + global base
      00000006 ffffffff                          # l6 + code base
      00000007 fffffffe                          # l7 + global base
      00000008 ffffffff                          # l8 + code base
      """
          .replaceAll(" *#.*\n", " ");

  private static final Relocatable LIBRARY = compile("export let f(n : int) : int = n");

  private static Relocatable compile(String text) {
    return Languages.ofModules().readFile(Source.of("m", text)).module(CompileOptions.PLAIN);
  }

  private static byte[] bytes(String hex) {
    return HexFormat.of().parseHex(hex.replace(" ", ""));
  }

  /** Links a file after the library, and has the loader check the result. */
  private static void link(byte[] file) {
    Relocatable module = RelocatableReader.read("m.vsm2r", file, Languages.typesOfModules());
    var linked = Linker.link(List.of(LIBRARY, module), Languages.typesOfModules());
    byte[] program = ProgramFiles.encode(Assembler.assemble(LinkedNames.assembly(linked)), "vsm2o");
    Vsm2.MACHINE.objectFormat().orElseThrow().load("out.vsm2o", program);
  }

  private static String refusal(byte[] file) {
    return blamingTheFile(assertThrows(Rejected.class, () -> link(file)));
  }

  private static String blamingTheFile(Rejected rejected) {
    Diagnostic why = rejected.diagnostic();
    assertEquals("m.vsm2r:1:1", why.span().place(), why.message());
    return why.message();
  }

  @Test
  void theCompilerWritesTheGoldenFile() {
    assertArrayEquals(bytes(GOLDEN), RelocatableWriter.write(compile(SOURCE)));
  }

  @Test
  void theGoldenFileIsReadWhole() {
    Relocatable read = RelocatableReader.read("m.vsm2r", bytes(GOLDEN), Languages.typesOfModules());
    assertArrayEquals(bytes(GOLDEN), RelocatableWriter.write(read));
    link(bytes(GOLDEN));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          03 0000000b | 02 0000000b | that of a program that is linked already
          03 0000000b | 04 0000000b | its version is 4
          03 0000000b | 03 ffffffff | it counts 4,294,967,295 instructions
          03 0000000b | 03 00000000 | it holds no instructions
          0200000007 | 6300000007 | byte 5 is 99, which is no opcode
          0b00000009 | 0b0000000b | the 'ifz l11' at l6 points outside the module
          2000000000 | 2000000001 | the 'loadg 1' at l7 points outside the module; there is 1 global
          1000000000 | 107fffffff | adding 'f' to the 'call l2147483647' at l1 leads outside
          00000001 00000003 | ffffffff 00000003 | it counts 4,294,967,295 globals
          00000001 00000003 | 00000001 7fffffff | it counts 2,147,483,647 symbols
          00000001 66 | 7fffffff 66 | the name of symbol 0 has 2,147,483,647 bytes
          00000001 66 | 00000001 e9 | the byte 233, which is not printable ASCII
          00000001 66 | 00000000 | symbol 0 is called '', which is no name
          00000001 78 | 00000001 66 | the symbol 'f' stands twice
          66 00000000 | 66 00000002 | the symbol 'f' has the kind 2
          00000000 ffffffff | 00000000 fffffffe | the symbol 'f' has the value -2
          00000000 00000005 | 00000000 0000000b | has the value 11; there are 11 instructions
          78 00000001 00000000 | 78 00000001 00000001 | has the value 1; there is 1 global
          696e74202d3e20696e74 | 696e74202d3e202d3e20 | has the type 'int -> -> ': expected a type
          696e74202d3e20696e74 | 696e7420202a20696e74 | that is not the type of a function
          696e743b2074 | 696e743b2075 | has the type 'type t = int; u'
          696e743b2074 | 7420203b2074 | has the type 'type t = t  ; t'
          00000008 ffffffff | 0000000b ffffffff | relocation 4 is for instruction 11
          00000008 ffffffff | ffffffff ffffffff | relocation 4 is for instruction -1
          00000008 ffffffff | 00000009 ffffffff | 'push 0' at l9, which has no address or global
          00000008 ffffffff | 00000006 ffffffff | the 'ifz l9' at l6 has two relocations
          00000008 ffffffff | 00000008 fffffffd | relocation 4 adds -3
          00000008 ffffffff | 00000008 00000003 | adds symbol 3; there are 3 symbols
          00000008 ffffffff | 00000008 00000001 | which needs the code base or a function
          00000005 00000001 00000000 | 00000004 | the 'call l0' at l1 has no relocation
          00000008 ffffffff | 00000008 ffffffff 00 | it goes on for 1 byte after its tables
          """)
  void damageIsRefusedWithItsReason(String good, String bad, String reason) {
    assertTrue(GOLDEN.contains(good), good);
    String message = refusal(bytes(GOLDEN.replaceFirst(good, bad)));
    assertTrue(message.startsWith("this is not a usable .vsm2r file: "), message);
    assertTrue(message.contains(reason), message);
  }

  @Test
  void everyTruncationIsRefused() {
    byte[] whole = bytes(GOLDEN);
    for (int length = 0; length < whole.length; length++) {
      String message = refusal(Arrays.copyOf(whole, length));
      assertTrue(message.matches(".*(empty|cut off|ends).*"), message);
    }
  }

  @Test
  void anyChangeOfAByteIsRefusedOrLinks() {
    byte[] whole = bytes(GOLDEN);
    int refused = 0;
    for (int at = 0; at < whole.length; at++) {
      for (int flipped = 1; flipped < 256; flipped++) {
        byte[] changed = whole.clone();
        changed[at] = (byte) (changed[at] ^ flipped);
        try {
          link(changed);
        } catch (Rejected rejected) {
          blamingTheFile(rejected);
          refused++;
        }
      }
    }
    assertTrue(refused > whole.length * 255 / 2, "only " + refused + " were refused");
  }
}
