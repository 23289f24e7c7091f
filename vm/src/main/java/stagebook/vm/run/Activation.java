package stagebook.vm.run;

import java.util.List;
import java.util.stream.IntStream;
import stagebook.vm.code.Code;
import stagebook.vm.code.Operand;
import stagebook.vm.code.Origin;
import stagebook.vm.code.Place;
import stagebook.vm.code.Role;
import stagebook.vm.code.Scope;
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
  /** A return address or a saved frame pointer, and what it leads to. */
  public record Link(int address, Role role, String refersTo) {}

  /**
   * A frame that has a return address at {@code link} and a saved frame pointer just above it.
   *
   * @param site the index of the call that made it
   * @param scope what is known of the instruction that it is running or waiting at
   */
  public static Activation of(
      Code code, int site, Scope scope, int depth, int low, int base, int link) {
    Origin call = code.get(site).origin();
    String caller = call.scope().function();
    String line = call.span().isNone() ? "the start-up code" : "line " + call.span().line();
    List<Link> links =
        List.of(
            new Link(link, Role.RETURN_ADDRESS, caller.isEmpty() ? line : line + " in " + caller),
            new Link(
                link + 1,
                Role.SAVED_FRAME_POINTER,
                caller.isEmpty() ? "" : "the frame of " + caller));
    String function = scope.function().isEmpty() ? nameOfTarget(code, site) : scope.function();
    return new Activation(function, depth, low, base, scope.variables(), links);
  }

  /** Hand-written code has no functions, so a call goes by its target. */
  private static String nameOfTarget(Code code, int site) {
    Operand target = code.assembly().instructions().get(site).operands().getLast();
    return target instanceof Operand.Name ? target.toString() : "function at " + target;
  }

  /** Nameless arguments, for the frames of hand-written code. */
  public Activation withArguments(IntStream offsets) {
    List<Variable> arguments =
        offsets
            .limit(Snapshot.MAX_WORDS)
            .mapToObj(offset -> new Variable("", Role.ARGUMENT, new Place.InFrame(offset)))
            .toList();
    return new Activation(function, depth, low, base, arguments, links);
  }
}
