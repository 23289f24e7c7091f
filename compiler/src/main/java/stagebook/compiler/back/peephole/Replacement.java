package stagebook.compiler.back.peephole;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import stagebook.compiler.back.template.Arithmetic;
import stagebook.vm.code.Instruction;

/**
 * What one rule makes of the code at one place.
 *
 * @param endLabels labels that now belong to the instruction after the window
 */
public record Replacement(
    List<Instruction> removed, List<Instruction> added, List<String> endLabels) {

  /**
   * What a rule makes of the start of {@code ahead}, if it matches there. The list must reach one
   * instruction past the window unless the code ends there.
   */
  public static Optional<Replacement> of(
      PeepholeRule rule,
      List<Instruction> ahead,
      Arithmetic arithmetic,
      Supplier<String> newLabel) {
    if (!rule.opcodesMatch(ahead)) {
      return Optional.empty();
    }
    Match match = new Match(rule, ahead, arithmetic);
    return match.holds() ? match.replacement(newLabel) : Optional.empty();
  }

  boolean keeps(String label) {
    return endLabels.contains(label)
        || added.stream().anyMatch(instruction -> instruction.labels().contains(label));
  }

  /** How many more jumps to a label the new code has than the old. */
  long jumpsGainedBy(String label) {
    Predicate<Instruction> jumpsThere =
        instruction -> instruction.target().filter(label::equals).isPresent();
    return added.stream().filter(jumpsThere).count() - removed.stream().filter(jumpsThere).count();
  }
}
