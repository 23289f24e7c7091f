package stagebook.vm.machines.ucvm;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import stagebook.vm.base.Decoding;
import stagebook.vm.base.Job;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Source;
import stagebook.vm.base.Span;
import stagebook.vm.base.Words;
import stagebook.vm.code.Assembly;
import stagebook.vm.code.Code;
import stagebook.vm.code.Disassembler;
import stagebook.vm.code.Instruction;
import stagebook.vm.code.ObjectFormat;
import stagebook.vm.code.Operand;
import stagebook.vm.code.OperandKind;
import stagebook.vm.code.Origin;

/** A {@code .out} file: the code's words in decimal, in the layout of 2002 or of the textbook. */
final class OutFormat implements ObjectFormat {
  private static final int STOP_2002 = 24;
  private static final Pattern WORD = Pattern.compile("\\S+");
  private static final Pattern NUMBER = Pattern.compile("[-+~]?0*[0-9]{1,10}");

  @Override
  public String extension() {
    return "out";
  }

  @Override
  public List<Piece> layOut(Code code) {
    boolean book = code.address(0) == 0;
    List<Piece> pieces = new ArrayList<>();
    for (int index = 0; index < code.size(); index++) {
      Instruction instruction = code.get(index);
      int number = instruction.op().description().code();
      List<String> words = new ArrayList<>();
      words.add(Integer.toString(!book && number == UcvmCode.STOP ? STOP_2002 : number));
      instruction.operands().forEach(operand -> words.add(operand.toString()));
      pieces.add(new Piece(words, index, ""));
    }
    if (!book) {
      int start = Ucvm.startAddress(code).orElse(code.address(code.size()));
      int before = start == code.address(code.size()) ? code.size() - 1 : code.indexAt(start) - 1;
      if (before < 0 || !code.get(before).op().equals(UcvmOp.STOP)) {
        throw Rejected.at(
            code.get(Math.max(0, before)).span(),
            "in a .out file the start address must directly follow a STOP",
            "the code is: what makes the globals, STOP, and then the start");
      }
      pieces.addFirst(new Piece(List.of(Integer.toString(start)), -1, "the start address"));
      if (before == code.size() - 1) {
        pieces.add(new Piece(List.of(Integer.toString(STOP_2002)), -1, "a STOP to start at"));
      }
    }
    return pieces;
  }

  @Override
  public byte[] write(Code code) {
    List<String> words = layOut(code).stream().flatMap(piece -> piece.units().stream()).toList();
    return (String.join(" ", words) + "\n").getBytes(UTF_8);
  }

  /** Either layout may start like the other, so the whole file decides which it is. */
  @Override
  public Assembly load(String name, byte[] bytes) {
    Source source = Decoding.decode(name, bytes);
    List<Span> places =
        WORD.matcher(source.code())
            .results()
            .map(word -> source.span(word.start(), word.end()))
            .toList();
    if (places.isEmpty()) {
      throw damaged(source.span(0, 0), "it holds no instructions");
    }
    int[] words = places.stream().mapToInt(OutFormat::number).toArray();
    Decoded old = decode(words, false);
    Decoded book = decode(words, true);
    if (old.end() == words.length && old.followsStop(words[0])) {
      return old.assembly(name, words[0]);
    }
    if (book.end() == words.length) {
      return book.assembly(name, 0);
    }
    if (book.end() > 0 && !old.followsStop(words[0])) {
      ListC.refuseOpcode(words[book.end()], places.get(book.end()));
    }
    if (old.end() == words.length) {
      throw damaged(places.getFirst(), "its start address does not directly follow a STOP");
    }
    int stuck = Math.max(old.end(), book.end());
    if (words[stuck] > UcvmCode.STOP) {
      throw Rejected.at(
          places.get(stuck),
          "this is not a usable .out file: word "
              + stuck
              + " does not begin a whole instruction, since no opcode is "
              + words[stuck],
          "ucvm's are 0 to 25. If the file is for a machine with others, load the program's source instead");
    }
    throw damaged(places.get(stuck), "word " + stuck + " does not begin a whole instruction");
  }

  /** The instructions that could be read, and the address at which reading ended. */
  private record Decoded(List<Instruction> instructions, int end) {
    boolean followsStop(int start) {
      int address = 1;
      for (Instruction instruction : instructions) {
        address += Ucvm.MACHINE.size(instruction.op());
        if (address == start) {
          return instruction.op().equals(UcvmOp.STOP) && start < end;
        }
      }
      return false;
    }

    Assembly assembly(String name, int start) {
      return Disassembler.withListingAsSource(
          name, new Assembly(Ucvm.MACHINE, instructions).withEntry(Optional.of(Operand.of(start))));
    }
  }

  private static Decoded decode(int[] words, boolean book) {
    Map<Integer, UcvmOp> byNumber = new HashMap<>();
    for (UcvmOp op : UcvmOp.values()) {
      // STOP comes last, so in the 2002 layout it takes the number of LDARGS.
      byNumber.put(!book && op == UcvmOp.STOP ? STOP_2002 : op.description().code(), op);
    }
    List<Instruction> instructions = new ArrayList<>();
    int at = book ? 0 : 1;
    while (at < words.length) {
      Job.checkpoint();
      UcvmOp op = byNumber.get(words[at]);
      int end = op == null ? at : at + Ucvm.MACHINE.size(op);
      if (op == null
          || end > words.length
          || (end > at + 1 && op.kind(0) == OperandKind.INDEX && words[at + 1] < 0)) {
        break;
      }
      Operand[] operands =
          Arrays.stream(words, at + 1, end).mapToObj(Operand::of).toArray(Operand[]::new);
      instructions.add(Instruction.of(Origin.NONE, op, operands));
      at = end;
    }
    return new Decoded(instructions, at);
  }

  private static int number(Span word) {
    Job.checkpoint();
    long value =
        NUMBER.matcher(word.code()).matches()
            ? Long.parseLong(word.code().replace('~', '-'))
            : Long.MAX_VALUE;
    if (value != (int) value) {
      throw damaged(word, Words.quote(word.text()) + " is not a 32-bit number");
    }
    return (int) value;
  }

  private static Rejected damaged(Span place, String reason) {
    return Rejected.at(
        place,
        "this is not a usable .out file: " + reason,
        "it should hold micro-C's machine code as decimal words; compile it again");
  }
}
