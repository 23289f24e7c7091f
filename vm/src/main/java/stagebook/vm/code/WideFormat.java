package stagebook.vm.code;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import stagebook.vm.base.Job;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Words;

/**
 * The object files of a machine that has outgrown its course's format. Code that {@code fits} is
 * still written in that {@code original} one. The next version is the same with room to spare: the
 * count and each operand take four bytes, high byte first, and a name is its length and then its
 * ASCII characters.
 */
public record WideFormat(ByteFormat original, Predicate<Code> fits) implements ObjectFormat {
  private static final int MAX_REGISTER = 1_000_000;
  private static final HexFormat HEX = HexFormat.ofDelimiter(" ");

  private byte version() {
    return (byte) (original.version() + 1);
  }

  @Override
  public String extension() {
    return original.extension();
  }

  @Override
  public List<Piece> layOut(Code code) {
    code.assembly().checkWritable();
    if (fits.test(code)) {
      return original.layOut(code);
    }
    List<Piece> pieces = new ArrayList<>();
    pieces.add(new Piece(units(new byte[] {version()}), -1, "version " + version()));
    pieces.add(new Piece(units(word(code.size())), -1, Words.count(code.size(), "instruction")));
    for (int index = 0; index < code.size(); index++) {
      Job.checkpoint();
      ByteFormat.checkTarget(code, index);
      pieces.add(new Piece(units(encode(code.get(index))), index, ""));
    }
    return pieces;
  }

  @Override
  public byte[] write(Code code) {
    return HEX.parseHex(
        layOut(code).stream()
            .flatMap(piece -> piece.units().stream())
            .collect(Collectors.joining(" ")));
  }

  private static byte[] encode(Instruction instruction) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    bytes.write(instruction.op().description().code());
    for (Operand operand : instruction.operands()) {
      switch (operand) {
        case Operand.Num number -> bytes.writeBytes(word(number.value().intValueExact()));
        case Operand.Name(String name) -> {
          bytes.writeBytes(word(name.length()));
          bytes.writeBytes(name.getBytes(StandardCharsets.US_ASCII));
        }
      }
    }
    return bytes.toByteArray();
  }

  private static byte[] word(int value) {
    return ByteBuffer.allocate(Integer.BYTES).putInt(value).array();
  }

  private static List<String> units(byte[] bytes) {
    return List.of(HEX.formatHex(bytes).split(" ", -1));
  }

  @Override
  public Assembly load(String name, byte[] bytes) {
    if (bytes.length == 0 || bytes[0] != version()) {
      return original.load(name, bytes);
    }
    ByteBuffer in = ByteBuffer.wrap(bytes).position(1);
    if (in.remaining() < Integer.BYTES) {
      throw original.damaged(
          name,
          "its version is " + version() + ", but it ends before that version's five header bytes");
    }
    long count = Integer.toUnsignedLong(in.getInt());
    List<Instruction> instructions = new ArrayList<>();
    while (in.hasRemaining()) {
      Job.checkpoint();
      instructions.add(decode(name, in));
    }
    if (count != instructions.size()) {
      throw original.damaged(
          name,
          "its version "
              + version()
              + " header counts "
              + Words.count(count, "instruction")
              + ", but it holds "
              + instructions.size());
    }
    return original.checked(
        name, new Assembly(original.instructionSet(), List.copyOf(instructions)));
  }

  private Instruction decode(String name, ByteBuffer in) {
    int at = in.position();
    int number = Byte.toUnsignedInt(in.get());
    Opcode op =
        original.instructionSet().opcodes().stream()
            .filter(known -> known.description().code() == number)
            .findFirst()
            .orElseThrow(
                () ->
                    original.damaged(
                        name,
                        "its version is "
                            + version()
                            + ", and byte "
                            + at
                            + " is "
                            + number
                            + ", which is no opcode of "
                            + original.instructionSet().name()));
    Function<String, Rejected> damage =
        how ->
            original.damaged(
                name,
                "its version is "
                    + version()
                    + ", and the "
                    + Words.quote(op.mnemonic())
                    + " at byte "
                    + at
                    + " "
                    + how);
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
