package stagebook.vm.code;

import static java.util.stream.Collectors.joining;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Span;
import stagebook.vm.base.Words;

/**
 * The course's object files for VRM and VSM: the version, the number of instructions, and then each
 * instruction as its opcode and its operands. Every one of these is one unsigned byte.
 */
public record ByteFormat(
    InstructionSet instructionSet, String extension, int version, List<Opcode> opcodes)
    implements ObjectFormat {
  private static final int MAX_BYTE = 255;
  private static final HexFormat HEX = HexFormat.of();

  /** The format of a machine whose every instruction is in version 0. */
  public ByteFormat(InstructionSet instructionSet, String extension) {
    this(instructionSet, extension, 0, instructionSet.opcodes());
  }

  public boolean hasOpcodesOf(Code code) {
    return code.instructions().stream().map(Instruction::op).allMatch(opcodes::contains);
  }

  /** Whether it has the opcodes of some code, and room for the count and every operand. */
  public boolean holds(Code code) {
    return code.size() <= MAX_BYTE
        && hasOpcodesOf(code)
        && code.instructions().stream()
            .flatMap(instruction -> instruction.operands().stream())
            .allMatch(
                operand ->
                    operand instanceof Operand.Num(BigInteger value)
                        && value.signum() >= 0
                        && value.bitLength() <= Byte.SIZE);
  }

  @Override
  public List<Piece> layOut(Code code) {
    if (code.size() > MAX_BYTE) {
      throw tooLarge(code, MAX_BYTE, "at most 255 instructions, but this code has " + code.size());
    }
    List<Piece> pieces = new ArrayList<>();
    pieces.add(new Piece(List.of(hex(version)), -1, "version " + version));
    pieces.add(new Piece(List.of(hex(code.size())), -1, Words.count(code.size(), "instruction")));
    for (int index = 0; index < code.size(); index++) {
      pieces.add(new Piece(encode(code, index), index, ""));
    }
    return pieces;
  }

  @Override
  public byte[] write(Code code) {
    return HEX.parseHex(
        layOut(code).stream().flatMap(piece -> piece.units().stream()).collect(joining()));
  }

  /** Refuses to write a jump that no loader would accept. */
  static void checkTarget(Code code, int index) {
    if (code.jumpsOutside(index)) {
      throw Rejected.at(
          code.get(index).span(),
          Words.quote(code.spell(index)) + leadsOutside(code.get(index)),
          "an object file cannot hold such a jump");
    }
  }

  private static String leadsOutside(Instruction instruction) {
    boolean jumps = instruction.op().description().flow() != Opcode.Flow.NEXT;
    return (jumps ? " jumps" : " names an address") + " outside the code";
  }

  private List<String> encode(Code code, int index) {
    checkTarget(code, index);
    Instruction instruction = code.get(index);
    List<String> bytes = new ArrayList<>(List.of(hex(instruction.op().description().code())));
    for (int at = 0; at < instruction.operands().size(); at++) {
      int value = instruction.number(at);
      if (value < 0 || value > MAX_BYTE) {
        throw tooLarge(
            code,
            index,
            "operands from 0 to 255, but " + Words.quote(code.spell(index)) + " has " + value);
      }
      bytes.add(hex(value));
    }
    return bytes;
  }

  private Rejected tooLarge(Code code, int index, String limit) {
    return Rejected.at(
        code.get(index).span(),
        "a ." + extension + " file holds " + limit,
        "the code still runs and lists, and a ."
            + instructionSet.name()
            + " assembly file has no such limit");
  }

  @Override
  public Assembly load(String name, byte[] bytes) {
    if (bytes.length < 2) {
      throw damaged(name, "it ends before its two header bytes");
    }
    if (bytes[0] != version) {
      throw damaged(
          name, "its version is " + (bytes[0] & MAX_BYTE) + ", which this release does not know");
    }
    List<Instruction> instructions = new ArrayList<>();
    for (int at = 2; at < bytes.length; at += 1 + instructions.getLast().operands().size()) {
      instructions.add(decode(name, bytes, at));
    }
    int count = bytes[1] & MAX_BYTE;
    if (count != instructions.size()) {
      throw damaged(
          name,
          "its header counts "
              + Words.count(count, "instruction")
              + ", but it holds "
              + instructions.size());
    }
    return checked(name, new Assembly(instructionSet, List.copyOf(instructions)));
  }

  private Instruction decode(String name, byte[] bytes, int at) {
    int number = bytes[at] & MAX_BYTE;
    Opcode op =
        opcodes.stream()
            .filter(known -> known.description().code() == number)
            .findFirst()
            .orElseThrow(
                () ->
                    damaged(
                        name,
                        "byte "
                            + at
                            + " is "
                            + number
                            + ", which is no opcode of "
                            + instructionSet.name()));
    if (at + op.parameters().size() >= bytes.length) {
      throw damaged(name, "the " + Words.quote(op.mnemonic()) + " at byte " + at + " is cut off");
    }
    Operand[] operands = new Operand[op.parameters().size()];
    Arrays.setAll(operands, operand -> Operand.of(bytes[at + 1 + operand] & MAX_BYTE));
    return Instruction.of(Origin.NONE, op, operands);
  }

  /** Refuses decoded code that is empty or jumps outside itself, and gives the rest a source. */
  Assembly checked(String name, Assembly assembly) {
    if (assembly.instructions().isEmpty()) {
      throw damaged(name, "it holds no instructions");
    }
    Code code = Assembler.assemble(assembly);
    for (int index = 0; index < code.size(); index++) {
      if (code.jumpsOutside(index)) {
        throw damaged(
            name,
            Words.quote(code.spell(index))
                + " at "
                + code.spellAddress(index)
                + leadsOutside(code.get(index)));
      }
    }
    return instructionSet.withScopes(Disassembler.withListingAsSource(name, assembly));
  }

  Rejected damaged(String name, String reason) {
    return Rejected.at(
        Span.startOf(name),
        "this is not a usable ." + extension + " file: " + reason,
        "compile it again from its source");
  }

  private static String hex(int value) {
    return HEX.toHexDigits((byte) value);
  }
}
