package stagebook.vm.machines.ucvm;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import stagebook.vm.base.Diagnostic;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Span;
import stagebook.vm.code.Code;
import stagebook.vm.code.Origin;
import stagebook.vm.run.Attempt;
import stagebook.vm.run.Limits;
import stagebook.vm.run.Observer;
import stagebook.vm.run.Run;

/**
 * Finds a store that overwrote a frame's return address or saved bp. The machine's loop checks
 * nothing of the kind, so this runs the program again, one step at a time.
 */
final class LinkWatch {
  /** A fault is worth a second or so of searching. A run that may be right must not be slowed. */
  private static final long STEPS_AFTER_FAULT = 30_000_000;

  private static final long STEPS_AFTER_LIMIT = 2_000_000;
  private static final long STEPS_AFTER_END = 10_000;

  private static final String HINT =
      "check the index or the pointer: a frame keeps its return address and saved bp just below its first variable";

  /** A word that a return then used, the store that changed it, and that return. */
  private record Damage(String word, int was, int is, Origin store, Origin exit) {
    /** Hand-written code may do it on purpose. */
    boolean isCompiled() {
      return !store.scope().function().isEmpty();
    }

    String inWords() {
      String function = exit.scope().function();
      return "overwrote the " + word + " of " + (function.isEmpty() ? "a function" : function);
    }

    String change() {
      return "it put " + is + " in place of " + was;
    }
  }

  /** What a call left in a word of its frame, and the address of the last store to change that. */
  private record Overwrite(int was, int store) {}

  private final Code code;
  private final long steps;
  private final Run again;
  private final BitSet links = new BitSet();
  private final Map<Integer, Overwrite> overwritten = new HashMap<>();

  LinkWatch(Code code, Run first) {
    this.code = code;
    this.steps = first.steps();
    this.again = new Run(first.arguments(), Limits.NONE, text -> {}, Observer.NONE);
  }

  /** Why the first run stopped, put down to such a store if there was one. */
  Diagnostic explain(Diagnostic stop) {
    if (stop.kind() == Diagnostic.Kind.LIMIT) {
      return search(STEPS_AFTER_LIMIT).map(damage -> inHint(stop, damage)).orElse(stop);
    }
    return stop.kind() == Diagnostic.Kind.RUN
        ? search(STEPS_AFTER_FAULT)
            .map(damage -> damage.isCompiled() ? atStore(stop, damage) : inHint(stop, damage))
            .orElse(stop)
        : stop;
  }

  /** A warning for a short run that ended all the same. */
  Optional<Diagnostic> warning() {
    return search(STEPS_AFTER_END)
        .filter(Damage::isCompiled)
        .map(
            damage ->
                Diagnostic.warning(damage.store().span(), "this store " + damage.inWords(), HINT)
                    .withNotes(
                        List.of(
                            damage.change() + ", so all that ran after the return is in doubt")));
  }

  private static Diagnostic atStore(Diagnostic fault, Damage damage) {
    String place = fault.span().isNone() ? "" : ", at " + fault.span().place();
    return new Diagnostic(
            fault.kind(),
            fault.cause(),
            damage.store().span(),
            "this store " + damage.inWords(),
            HINT,
            List.of(damage.change(), "the run failed later" + place + ": " + fault.message()))
        .orAt(fault.span());
  }

  private static Diagnostic inHint(Diagnostic stop, Damage damage) {
    Span store = damage.store().span();
    String hint =
        (store.isNone() ? "a store " : "the store at " + store.place() + " ") + damage.inWords();
    return new Diagnostic(
        stop.kind(), stop.cause(), stop.span(), stop.message(), hint + "; " + HINT, List.of());
  }

  private Optional<Damage> search(long most) {
    UcvmExecution machine = new UcvmExecution(code, again);
    // The last turn looks at the instruction that failed, if one did.
    for (long step = 0; step <= Math.min(steps, most); step++) {
      int opcode = machine.nextOpcode();
      if (opcode == UcvmCode.STI) {
        storing(machine);
      } else if (opcode == UcvmCode.RET) {
        Optional<Damage> damage = returning(machine);
        if (damage.isPresent()) {
          return damage;
        }
      }
      if (step == steps || !advance(machine)) {
        break;
      }
      if (opcode == UcvmCode.CALL) {
        links.set(machine.base() - 2, machine.base());
      }
    }
    return Optional.empty();
  }

  private boolean advance(UcvmExecution machine) {
    try {
      machine.step();
      again.spend(1);
      return true;
    } catch (Rejected stop) {
      if (!Attempt.endsRun(stop.diagnostic())) {
        throw stop;
      }
      return false;
    }
  }

  private void storing(UcvmExecution machine) {
    int address = machine.top() < 1 ? -1 : machine.at(machine.top() - 1);
    if (address >= 0 && links.get(address)) {
      Overwrite before = overwritten.get(address);
      int was = before == null ? machine.at(address) : before.was();
      overwritten.put(address, new Overwrite(was, machine.next()));
    }
  }

  private Optional<Damage> returning(UcvmExecution machine) {
    int back = machine.base() - 2;
    if (back < 0 || !links.get(back)) {
      return Optional.empty();
    }
    links.clear(back, back + 2);
    Optional<Damage> savedBase = damage(machine, back + 1, "saved base pointer");
    // No code uses the bp that the outermost call saved.
    return damage(machine, back, "return address")
        .or(() -> savedBase.filter(damage -> damage.was() != UcvmExecution.NO_FRAME));
  }

  private Optional<Damage> damage(UcvmExecution machine, int address, String word) {
    return Optional.ofNullable(overwritten.remove(address))
        .filter(write -> write.was() != machine.at(address))
        .map(
            write ->
                new Damage(
                    word,
                    write.was(),
                    machine.at(address),
                    origin(write.store()),
                    origin(machine.next())));
  }

  private Origin origin(int address) {
    return code.get(code.indexAt(address)).origin();
  }
}
