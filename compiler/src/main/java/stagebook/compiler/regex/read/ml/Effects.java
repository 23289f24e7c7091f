package stagebook.compiler.regex.read.ml;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * What an action has done so far.
 *
 * @param numbers the header's variables whose values are known
 * @param doubt why the calls may be others
 * @param checks whether it passed a test that may instead raise an error
 */
record Effects(
    List<Call> calls, Map<String, Integer> numbers, Optional<Uncertainty> doubt, boolean checks) {

  /** A call of an entry point, with the known numbers among its arguments and the variables. */
  record Call(String entry, Map<String, Integer> numbers) {}

  static Effects startingWith(Map<String, Integer> numbers) {
    return new Effects(List.of(), numbers, Optional.empty(), false);
  }

  List<String> entries() {
    return calls.stream().map(Call::entry).toList();
  }

  int size() {
    return (calls.size() + 1) * (numbers.size() + 1);
  }

  Effects calling(String entry, Map<String, Integer> arguments) {
    Map<String, Integer> known = new HashMap<>(numbers);
    known.putAll(arguments);
    List<Call> more = new ArrayList<>(calls);
    more.add(new Call(entry, known));
    return new Effects(more, numbers, doubt, checks);
  }

  Effects setting(String variable, Value value) {
    Map<String, Integer> changed = new HashMap<>(numbers);
    changed.remove(variable);
    if (value instanceof Value.Int(int number)) {
      changed.put(variable, number);
    }
    return new Effects(calls, changed, doubt, checks);
  }

  Effects doubting(Uncertainty reason) {
    return new Effects(calls, numbers, doubt.or(() -> Optional.of(reason)), checks);
  }

  Effects checking() {
    return new Effects(calls, numbers, doubt, true);
  }

  /** What is known after either these effects or the others. If their calls differ, these win. */
  Effects or(Effects other) {
    if (!entries().equals(other.entries())) {
      return doubting(Uncertainty.CHOSEN_CALL);
    }
    return new Effects(
        IntStream.range(0, calls.size())
            .mapToObj(
                at ->
                    new Call(
                        calls.get(at).entry(),
                        common(calls.get(at).numbers(), other.calls.get(at).numbers())))
            .toList(),
        common(numbers, other.numbers),
        doubt.or(other::doubt),
        checks || other.checks);
  }

  private static Map<String, Integer> common(Map<String, Integer> a, Map<String, Integer> b) {
    Map<String, Integer> both = new HashMap<>(a);
    both.entrySet().retainAll(b.entrySet());
    return both;
  }
}
