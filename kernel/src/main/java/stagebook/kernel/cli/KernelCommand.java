package stagebook.kernel.cli;

import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import stagebook.compiler.lang.Languages;
import stagebook.compiler.program.Language;
import stagebook.kernel.files.FileNames;
import stagebook.kernel.jupyter.NotebookBackend;
import stagebook.kernel.magic.Option;
import stagebook.kernel.magic.ParsedArguments;
import stagebook.kernel.protocol.Backend;
import stagebook.kernel.protocol.Connection;
import stagebook.kernel.protocol.KernelServer;
import stagebook.kernel.protocol.ProcessWatch;
import stagebook.vm.base.Rejected;

/** {@code stagebook kernel}, which Jupyter starts. */
final class KernelCommand implements Command {
  private static final Option FILE =
      Option.valued("connection-file", "FILE", "the connection file that Jupyter wrote")
          .withLetter("f");
  private static final Option LANG =
      Option.valued("lang", "LANGUAGE", "the starting language; slang unless given");

  @Override
  public Synopsis synopsis() {
    return new Synopsis("kernel", "-f CONNECTION_FILE", "serve Jupyter as a kernel");
  }

  @Override
  public List<Option> options(List<String> args) {
    return List.of(FILE, LANG);
  }

  /** Some clients pass their own arguments on to the kernel. */
  @Override
  public boolean ignoresExtras() {
    return true;
  }

  @Override
  public int run(ParsedArguments given, Terminal terminal) {
    String file =
        given
            .value(FILE)
            .orElseThrow(
                () ->
                    Rejected.usage(
                        "stagebook kernel needs a connection file",
                        "Jupyter starts this command itself; run stagebook install, then jupyter lab"));
    Path folder = Path.of("");
    Language language = given.value(LANG).map(Languages::named).orElse(Languages.ALL.getFirst());
    // While the sockets start, a cell in a workspace of its own loads the compiler.
    Thread.ofPlatform().daemon().start(() -> NotebookBackend.rehearse(language));
    Backend backend = new NotebookBackend(language, folder);
    try {

      KernelServer server =
          new KernelServer(Connection.read(FileNames.resolve(folder, file)), backend);
      server.start();
      ProcessWatch.onInterrupt(backend::interrupt);
      ProcessWatch.onParentExit(server::stop);
      server.awaitStop();
    } catch (NoSuchFileException e) {
      throw Rejected.usage("there is no connection file '" + file + "'", "");
    } catch (IOException e) {
      throw Rejected.usage(
          "cannot use the connection file '"
              + file
              + "': "
              + FileNames.reason(e).lines().findFirst().orElse(""),
          "");
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    return Main.DONE;
  }
}
