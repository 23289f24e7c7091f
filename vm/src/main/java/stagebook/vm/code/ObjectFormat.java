package stagebook.vm.code;

import java.util.List;

/** How a machine's code is stored in a file. */
public interface ObjectFormat {
  /** The extension of its files, without the dot. */
  String extension();

  /** The file's contents, piece by piece. Code that does not fit the format is rejected. */
  List<Piece> layOut(Code code);

  /** The file's bytes. */
  byte[] write(Code code);

  /** The code in a file. A damaged file is rejected. */
  Assembly load(String name, byte[] bytes);

  /**
   * A header field or an instruction, as the file holds it.
   *
   * @param units its bytes in hexadecimal, or its words in decimal
   * @param instruction the instruction's index, or -1 for a header field
   * @param meaning what a header field says; empty for an instruction
   */
  record Piece(List<String> units, int instruction, String meaning) {}
}
