package stagebook.vm.code;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.stream.IntStream;

/** Assembled code: every register and target is a number. It remembers its assembly. */
public final class Code {
  private final Assembly assembly;
  private final List<Instruction> instructions;
  private final int[] addresses;
  private final Map<String, Integer> labels;
  private final Map<String, Integer> registers;
  private final int registerCount;

  Code(
      Assembly assembly,
      List<Instruction> instructions,
      int[] addresses,
      Map<String, Integer> labels,
      Map<String, Integer> registers,
      int registerCount) {
    this.assembly = assembly;
    this.instructions = instructions;
    this.addresses = addresses;
    this.labels = labels;
    this.registers = registers;
    this.registerCount = registerCount;
  }

  public InstructionSet instructionSet() {
    return assembly.instructionSet();
  }

  /** The symbolic form, instruction for instruction. */
  public Assembly assembly() {
    return assembly;
  }

  public List<Instruction> instructions() {
    return instructions;
  }

  public int size() {
    return instructions.size();
  }

  public Instruction get(int index) {
    return instructions.get(index);
  }

  /** The address of an instruction; for {@code size()}, the address after the last one. */
  public int address(int index) {
    return addresses[index];
  }

  /** The instruction that starts at an address, or -1. */
  public int indexAt(long address) {
    if (address >= 0 && address < size() && addresses[(int) address] == address) {
      return (int) address; // On most machines, an address is an index.
    }
    int found =
        address == (int) address ? Arrays.binarySearch(addresses, 0, size(), (int) address) : -1;
    return Math.max(found, -1);
  }

  /** The address of a label, or the number itself. */
  public int addressOf(Operand target) {
    return switch (target) {
      case Operand.Num(BigInteger value) -> value.intValueExact();
      case Operand.Name(String label) -> Objects.requireNonNull(labels.get(label));
    };
  }

  /** The code address that an instruction names, if it names one. */
  public OptionalLong targetAddress(int index) {
    Instruction instruction = get(index);
    int at = instruction.op().targetOperand();
    if (at < 0) {
      return OptionalLong.empty();
    }
    long operand = instruction.number(at);
    return OptionalLong.of(
        switch (instruction.op().kind(at)) {
          case OFFSET -> address(index) + operand;
          case BACK_OFFSET -> address(index) - operand;
          default -> operand;
        });
  }

  /** The instruction at that address, or -1. */
  public int target(int index) {
    OptionalLong address = targetAddress(index);
    return address.isPresent() ? indexAt(address.getAsLong()) : -1;
  }

  /** Whether an instruction names a target at which no instruction starts. */
  boolean jumpsOutside(int index) {
    return targetAddress(index).isPresent() && target(index) < 0;
  }

  /** The number that each symbolic register got, in order of first appearance. */
  public Map<String, Integer> registers() {
    return registers;
  }

  /** One more than the highest register that the code names. */
  public int registerCount() {
    return registerCount;
  }

  /** An instruction in the machine's plain spelling. */
  public String spell(int index) {
    return instructionSet().notation().spell(get(index));
  }

  /** Every instruction in that spelling. */
  public List<String> spellAll() {
    return IntStream.range(0, size()).mapToObj(this::spell).toList();
  }

  /** An instruction's address as a listing shows it. */
  public String spellAddress(int index) {
    return instructionSet().notation().addressPrefix() + address(index);
  }

  /** One operand of every instruction, 0 where it is no number: what a fast run loop reads. */
  public int[] column(int operand) {
    int[] column = new int[size()];
    for (int index = 0; index < column.length; index++) {
      List<Operand> operands = get(index).operands();
      if (operand < operands.size() && operands.get(operand) instanceof Operand.Num) {
        column[index] = get(index).number(operand);
      }
    }
    return column;
  }
}
