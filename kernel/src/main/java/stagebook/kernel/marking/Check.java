package stagebook.kernel.marking;

import java.util.List;
import java.util.stream.Stream;
import stagebook.kernel.magic.Magic;
import stagebook.kernel.magic.Option;
import stagebook.kernel.magic.Options;

/** A magic that passes or fails an answer. A cell that holds one changes nothing. */
public interface Check extends Magic {
  /** The names of all checks, by which they are found in text that cannot be read as a cell. */
  List<String> NAMES = List.of("expect", "equiv", "assert", "verify");

  Option OF = Option.valued("of", "NAME", "the answer that %name gave this name, on its own");

  /** The options that choose an answer and how it runs. */
  List<Option> RUNNING = Stream.concat(Stream.of(OF), Options.RUNNING.stream()).toList();

  /** Says what was found right, or throws a {@link Rejected} that says what is wrong. */
  String judge(CheckCall check);

  @Override
  default boolean usesCode() {
    return true;
  }
}
