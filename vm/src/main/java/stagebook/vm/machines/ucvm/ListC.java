package stagebook.vm.machines.ucvm;

import java.util.List;
import java.util.Locale;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Span;

/** The instructions that the textbook's later language adds. They are refused by name. */
final class ListC {
  private static final int FIRST_OPCODE = 26;
  private static final List<String> MNEMONICS =
      List.of("NIL", "CONS", "CAR", "CDR", "SETCAR", "SETCDR");

  private ListC() {}

  static void refuseMnemonic(Span word) {
    String mnemonic = word.code().toUpperCase(Locale.ROOT);
    if (MNEMONICS.contains(mnemonic)) {
      throw refusal(word, mnemonic);
    }
  }

  static void refuseOpcode(int opcode, Span word) {
    if (opcode >= FIRST_OPCODE && opcode < FIRST_OPCODE + MNEMONICS.size()) {
      throw refusal(word, opcode + " (" + MNEMONICS.get(opcode - FIRST_OPCODE) + ")");
    }
  }

  private static Rejected refusal(Span word, String instruction) {
    return Rejected.at(
        word,
        instruction + " is an instruction of list-C, the course's later language",
        "ucvm is micro-C's machine, which has no heap; list-C needs the textbook's listmachine");
  }
}
