package stagebook.vm.run;

import java.util.List;
import stagebook.vm.code.Role;
import stagebook.vm.code.Variable;

/**
 * One active call, as it lies in a store of words.
 *
 * @param depth how many calls are active up to and including it
 * @param low its lowest address; it reaches up to the next newer one, or to the stack's top
 * @param base the address that its variables' offsets count from
 * @param links the words that the machine keeps there for the return
 */
public record Activation(
    String function, int depth, int low, int base, List<Variable> variables, List<Link> links) {
  /** A return address or a saved frame pointer. */
  public record Link(int address, Role role, Value value) {}
}
