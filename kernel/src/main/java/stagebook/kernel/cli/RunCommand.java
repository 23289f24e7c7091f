package stagebook.kernel.cli;

import java.util.List;
import stagebook.kernel.magic.Call;
import stagebook.kernel.magic.Option;
import stagebook.kernel.magic.Options;
import stagebook.kernel.magic.ParsedArguments;
import stagebook.kernel.magics.runs.RunMagic;

/** {@code stagebook run}. */
final class RunCommand implements Command {
  @Override
  public Synopsis synopsis() {
    return new Synopsis(
        "run", "FILE [ARG...]", "run source, assembly or object code; - is standard input");
  }

  @Override
  public List<Option> options(List<String> args) {
    return FileSession.options(Options.RUNNING);
  }

  @Override
  public int run(ParsedArguments given, Terminal terminal) {
    List<String> words = words(given, 1, Integer.MAX_VALUE);
    FileSession session = new FileSession(given, terminal);
    Call call = session.call(FileSession.withArguments(given, words.subList(1, words.size())));
    FileSession.blaming(session.open(words.getFirst()), () -> new RunMagic().apply(call));
    return Main.DONE;
  }
}
