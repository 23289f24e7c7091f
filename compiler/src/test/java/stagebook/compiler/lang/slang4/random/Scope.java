package stagebook.compiler.lang.slang4.random;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * What a generated expression may do.
 *
 * @param names the visible variables and functions; also {@code self} and each {@code super.m}
 * @param depth how much further it may nest
 * @param mayCall whether it may call; code that has not paid for that with fuel may not
 * @param inTry whether a handler is close, so that a {@code raise} seldom ends the program
 */
record Scope(Map<String, Sort> names, int depth, boolean mayCall, boolean inTry) {
  static final Scope EMPTY = new Scope(Map.of(), 0, true, false);

  Scope with(String name, Sort sort) {
    Map<String, Sort> more = new LinkedHashMap<>(without(name).names);
    more.put(name, sort);
    return new Scope(more, depth, mayCall, inTry);
  }

  Scope without(String name) {
    Map<String, Sort> fewer = new LinkedHashMap<>(names);
    fewer.remove(name);
    return new Scope(fewer, depth, mayCall, inTry);
  }

  /** The name that was declared last. */
  String latest() {
    return List.copyOf(names.keySet()).getLast();
  }

  Scope at(int newDepth) {
    return new Scope(names, newDepth, mayCall, inTry);
  }

  Scope deeper() {
    return at(depth - 1);
  }

  Scope calling(boolean allowed) {
    return new Scope(names, depth, allowed, inTry);
  }

  Scope trying() {
    return new Scope(names, depth, mayCall, true);
  }
}
