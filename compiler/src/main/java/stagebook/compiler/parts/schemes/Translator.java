package stagebook.compiler.parts.schemes;

import java.util.function.Supplier;
import stagebook.vm.code.Emitter;

/** Somebody whom a code generator asks at each node, before it translates the node itself. */
public interface Translator {
  /** Leaves everything to the code generator. */
  Translator NONE = (node, out) -> false;

  /** Emits the node's code and returns true, or declines. */
  boolean translate(Supplier<Construct> node, Emitter out);
}
