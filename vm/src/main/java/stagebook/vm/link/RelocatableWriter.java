package stagebook.vm.link;

import static stagebook.vm.code.WideEncoding.field;
import static stagebook.vm.code.WideEncoding.word;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import stagebook.vm.base.Job;
import stagebook.vm.base.Words;
import stagebook.vm.code.Assembler;
import stagebook.vm.code.ObjectFormat.Piece;
import stagebook.vm.code.WideEncoding;

/**
 * Writes a module as a file of version 3, in {@link WideEncoding}. Only the version and the opcodes
 * are single bytes.
 *
 * <pre>
 *   file       ::= 3 count { instruction } globals count { symbol } count { relocation }
 *   symbol     ::= name kind value type
 *   relocation ::= index addend
 * </pre>
 */
public final class RelocatableWriter {
  public static final String EXTENSION = "vsm2r";
  public static final byte VERSION = 3;

  /** A symbol's kind is its segment's index here. The addend of a base is -1 less that index. */
  static final List<Segment> SEGMENTS = List.of(Segment.CODE, Segment.GLOBALS);

  /** A text is cut into pieces of this many bytes, so that its rows in a view are not wide. */
  private static final int BYTES_IN_PIECE = 12;

  private final List<Piece> pieces;

  private RelocatableWriter(Relocatable module) {
    pieces = new ArrayList<>(WideEncoding.layOut(VERSION, Assembler.assemble(module.assembly())));
  }

  public static byte[] write(Relocatable module) {
    return WideEncoding.bytes(layOut(module));
  }

  /** The file's contents, piece by piece. */
  public static List<Piece> layOut(Relocatable module) {
    module.assembly().checkWritable();
    RelocatableWriter writer = new RelocatableWriter(module);
    writer.count(module.globals(), "global");
    writer.count(module.symbols().size(), "symbol");
    for (int index = 0; index < module.symbols().size(); index++) {
      writer.symbol(index, module.symbols().get(index));
    }
    writer.count(module.relocations().size(), "relocation");
    module.relocations().forEach(relocation -> writer.relocation(relocation, module));
    return writer.pieces;
  }

  private void symbol(int index, LinkSymbol symbol) {
    Segment segment = symbol.segment();
    text(symbol.name(), "symbol " + index + ": " + symbol.name());
    pieces.add(field(word(SEGMENTS.indexOf(segment)), "  a " + segment.symbolKind()));
    pieces.add(
        field(
            word(symbol.value()),
            symbol.isImport() ? "  imported" : "  exported, at " + segment.spell(symbol.value())));
    text(symbol.type(), "  " + symbol.type());
  }

  private void relocation(Relocation relocation, Relocatable module) {
    Job.checkpoint();
    int addend =
        switch (relocation.addend()) {
          case Relocation.Base(Segment segment) -> -1 - SEGMENTS.indexOf(segment);
          case Relocation.SymbolValue(int index) -> index;
        };
    pieces.add(
        field(
            ByteBuffer.allocate(2 * Integer.BYTES)
                .putInt(relocation.instruction())
                .putInt(addend)
                .array(),
            "at "
                + Segment.CODE.spell(relocation.instruction())
                + ", add "
                + module.nameOf(relocation.addend())));
  }

  private void count(int count, String noun) {
    pieces.add(field(word(count), Words.count(count, noun)));
  }

  private void text(String text, String meaning) {
    byte[] bytes = WideEncoding.text(text);
    for (int at = 0; at < bytes.length; at += BYTES_IN_PIECE) {
      Job.checkpoint();
      int end = Math.min(bytes.length, at + BYTES_IN_PIECE);
      pieces.add(field(Arrays.copyOfRange(bytes, at, end), at == 0 ? meaning : ""));
    }
  }
}
