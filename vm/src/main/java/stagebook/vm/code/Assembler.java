package stagebook.vm.code;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import stagebook.vm.base.Job;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Span;
import stagebook.vm.base.Words;

/**
 * Replaces names by numbers, for every machine. The first pass gives each label its address; the
 * second fills in the operands, numbering registers as they first appear.
 */
public final class Assembler {
  private final Assembly assembly;
  private final int[] addresses;
  private final Map<String, Integer> labels = new LinkedHashMap<>();
  private final Map<String, Integer> registers = new LinkedHashMap<>();
  private final BitSet takenRegisters = new BitSet();
  private int lowestFreeRegister;

  private Assembler(Assembly assembly) {
    this.assembly = assembly;
    this.addresses = new int[assembly.instructions().size() + 1];
  }

  public static Code assemble(Assembly assembly) {
    Assembler assembler = new Assembler(assembly);
    assembler.placeLabels();
    return assembler.resolveOperands();
  }

  private void placeLabels() {
    int index = 0;
    addresses[0] = assembly.instructionSet().firstAddress(assembly);
    for (Instruction instruction : assembly.instructions()) {
      for (String label : instruction.labels()) {
        if (labels.put(label, addresses[index]) != null) {
          throw definedTwice(label, instruction.span());
        }
      }
      reserveNumberedRegisters(instruction);
      addresses[index + 1] = addresses[index] + assembly.instructionSet().size(instruction.op());
      index++;
    }
  }

  static Rejected definedTwice(String label, Span span) {
    return Rejected.at(
        span,
        "the label " + Words.quote(label) + " is defined twice",
        "give one of them another name");
  }

  /** A register written {@code r4} is register 4, so no symbolic register may get that number. */
  private void reserveNumberedRegisters(Instruction instruction) {
    for (int at = 0; at < instruction.operands().size(); at++) {
      if (instruction.op().kind(at) == OperandKind.REGISTER
          && instruction.operands().get(at) instanceof Operand.Num) {
        takenRegisters.set(instruction.number(at));
      }
    }
  }

  private Code resolveOperands() {
    List<Instruction> resolved = new ArrayList<>(addresses.length);
    for (Instruction instruction : assembly.instructions()) {
      Job.checkpoint();
      int address = addresses[resolved.size()];
      List<Operand> operands = new ArrayList<>(instruction.operands());
      boolean named = false;
      for (int at = 0; at < operands.size(); at++) {
        if (operands.get(at) instanceof Operand.Name(String name)) {
          named = true;
          operands.set(at, resolve(name, instruction.op().kind(at), address, instruction));
        }
      }
      resolved.add(named ? instruction.withOperands(operands) : instruction);
    }
    return new Code(
        assembly,
        Collections.unmodifiableList(resolved),
        addresses,
        labels,
        Collections.unmodifiableMap(registers),
        takenRegisters.length());
  }

  private Operand resolve(String name, OperandKind kind, int address, Instruction user) {
    return switch (kind) {
      case VARIABLE -> Operand.of(name);
      case REGISTER -> Operand.of(registers.computeIfAbsent(name, unused -> freeRegister()));
      case ADDRESS -> Operand.of(addressOf(name, user));
      case OFFSET -> Operand.of(addressOf(name, user) - address);
      case BACK_OFFSET -> Operand.of(address - addressOf(name, user));
      case CONSTANT, NATURAL, INDEX ->
          throw Rejected.at(user.span(), "expected a number, but found " + Words.quote(name), "");
    };
  }

  private int freeRegister() {
    lowestFreeRegister = takenRegisters.nextClearBit(lowestFreeRegister);
    takenRegisters.set(lowestFreeRegister);
    return lowestFreeRegister;
  }

  private int addressOf(String label, Instruction user) {
    Integer address = labels.get(label);
    if (address == null) {
      throw Rejected.at(
          user.span(),
          "no instruction has the label " + Words.quote(label),
          AssemblyAdvice.onLabel(label, user, labels.keySet(), assembly.instructionSet()));
    }
    return address;
  }
}
