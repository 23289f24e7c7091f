package stagebook.kernel.cli;

import java.util.List;
import stagebook.kernel.magic.Option;
import stagebook.kernel.magic.ParsedArguments;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Words;

/** A verb of the command line. To add one, implement this and name it in {@code Commands}. */
interface Command {
  /** Its name, what follows the name, and one line on what it does. */
  record Synopsis(String name, String parameters, String summary) {}

  Synopsis synopsis();

  /** The options that it takes, which may depend on the words after its name. */
  default List<Option> options(List<String> args) {
    return List.of();
  }

  /** Does the work and returns the exit status. A fault is thrown as a {@link Rejected}. */
  int run(ParsedArguments given, Terminal terminal);

  /** Whether words and options that it does not know are left alone. */
  default boolean ignoresExtras() {
    return false;
  }

  /** The words that are not options, of which there must be from {@code least} to {@code most}. */
  default List<String> words(ParsedArguments given, int least, int most) {
    List<String> words = given.words();
    String usage = "write stagebook " + synopsis().name() + " " + synopsis().parameters();
    if (words.size() < least) {
      throw Rejected.usage("stagebook " + synopsis().name() + " needs more arguments", usage);
    }
    if (words.size() > most) {
      throw Rejected.usage(
          "stagebook " + synopsis().name() + " did not expect " + Words.quote(words.get(most)),
          usage);
    }
    return words;
  }
}
