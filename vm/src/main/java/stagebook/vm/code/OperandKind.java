package stagebook.vm.code;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** What an operand means, which decides how it is read, assembled and spelled. */
public enum OperandKind {
  /** A 32-bit number. */
  CONSTANT("a number"),
  /** A number from 0 up, without bound. */
  NATURAL("a number from 0 up"),
  /** A slot, address or count: a 32-bit number from 0 up. */
  INDEX("a number from 0 up"),
  /** A register, by name or by number. */
  REGISTER("a register"),
  /** A variable, which keeps its name when assembled. */
  VARIABLE("a variable's name"),
  /** A label, assembled to its address. */
  ADDRESS("a label or an address"),
  /** A label, assembled to its distance after the instruction itself. */
  OFFSET("a label or a distance"),
  /** A label, assembled to its distance before the instruction itself. */
  BACK_OFFSET("a label or a distance");

  private final String description;

  OperandKind(String description) {
    this.description = description;
  }

  public String description() {
    return description;
  }

  public boolean isTarget() {
    return this == ADDRESS || this == OFFSET || this == BACK_OFFSET;
  }

  /** The operands in {@code names}, such as "d a b", each of the kind that its name tells. */
  public static List<Parameter> parameters(String names, Function<String, OperandKind> kinds) {
    List<Parameter> parameters = new ArrayList<>();
    for (String name : names.split(" ", -1)) {
      if (!name.isEmpty()) {
        parameters.add(new Parameter(name, kinds.apply(name)));
      }
    }
    return List.copyOf(parameters);
  }

  /** One operand in the description of an instruction. */
  public record Parameter(String name, OperandKind kind) {
    /** Whether it is the register that its instruction sets. Descriptions call that one d. */
    boolean isDestination() {
      return kind == REGISTER && name.equals("d");
    }
  }
}
