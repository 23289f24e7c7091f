package stagebook.vm.code;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import stagebook.vm.base.Job;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Words;
import stagebook.vm.code.ObjectFormat.Piece;

/**
 * Code as bytes, with room to spare: the count and each operand take four bytes, high byte first,
 * and a text is its length and then its ASCII characters.
 */
public final class WideEncoding {
  private static final int MAX_REGISTER = 1_000_000;
  private static final HexFormat HEX = HexFormat.ofDelimiter(" ");

  private WideEncoding() {}

  /** The version, the number of instructions, and the instructions. */
  public static List<Piece> layOut(byte version, Code code) {
    List<Piece> pieces = new ArrayList<>();
    pieces.add(field(new byte[] {version}, "version " + version));
    pieces.add(field(word(code.size()), Words.count(code.size(), "instruction")));
    for (int index = 0; index < code.size(); index++) {
      Job.checkpoint();
      ByteFormat.checkTarget(code, index);
      pieces.add(new Piece(units(encode(code.get(index))), index, ""));
    }
    return pieces;
  }

  /** A piece that is no instruction. */
  public static Piece field(byte[] bytes, String meaning) {
    return new Piece(units(bytes), -1, meaning);
  }

  public static byte[] bytes(List<Piece> pieces) {
    return HEX.parseHex(
        pieces.stream().flatMap(piece -> piece.units().stream()).collect(Collectors.joining(" ")));
  }

  public static byte[] word(int value) {
    return ByteBuffer.allocate(Integer.BYTES).putInt(value).array();
  }

  public static byte[] text(String text) {
    return ByteBuffer.allocate(Integer.BYTES + text.length())
        .putInt(text.length())
        .put(text.getBytes(StandardCharsets.US_ASCII))
        .array();
  }

  private static byte[] encode(Instruction instruction) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    bytes.write(instruction.op().description().code());
    for (Operand operand : instruction.operands()) {
      bytes.writeBytes(
          switch (operand) {
            case Operand.Num number -> word(number.value().intValueExact());
            case Operand.Name(String name) -> text(name);
          });
    }
    return bytes.toByteArray();
  }

  private static List<String> units(byte[] bytes) {
    return List.of(HEX.formatHex(bytes).split(" ", -1));
  }

  /** Reads the next instruction. {@code damaged} makes the error for a reason. */
  public static Instruction decode(
      InstructionSet machine, ByteBuffer in, Function<String, Rejected> damaged) {
    int at = in.position();
    int number = Byte.toUnsignedInt(in.get());
    Opcode op =
        machine.opcodes().stream()
            .filter(known -> known.description().code() == number)
            .findFirst()
            .orElseThrow(
                () ->
                    damaged.apply(
                        "byte "
                            + at
                            + " is "
                            + number
                            + ", which is no opcode of "
                            + machine.name()));
    Function<String, Rejected> damage =
        how -> damaged.apply("the " + Words.quote(op.mnemonic()) + " at byte " + at + " " + how);
    Operand[] operands = new Operand[op.parameters().size()];
    Arrays.setAll(operands, operand -> operand(op.kind(operand), in, damage));
    return Instruction.of(Origin.NONE, op, operands);
  }

  private static Operand operand(
      OperandKind kind, ByteBuffer in, Function<String, Rejected> damage) {
    if (in.remaining() < Integer.BYTES) {
      throw damage.apply("is cut off");
    }
    int value = in.getInt();
    if ((value < 0 && kind != OperandKind.CONSTANT)
        || (value > MAX_REGISTER && kind == OperandKind.REGISTER)) {
      throw damage.apply("has " + value + " for " + kind.description());
    }
    if (kind != OperandKind.VARIABLE) {
      return Operand.of(value);
    }
    if (value > in.remaining()) {
      throw damage.apply("is cut off");
    }
    byte[] letters = new byte[value];
    in.get(letters);
    String variable = new String(letters, StandardCharsets.US_ASCII);
    if (!variable.matches("[A-Za-z_.][\\w.]*")) {
      throw damage.apply("has no proper name for its variable");
    }
    return Operand.of(variable);
  }
}
