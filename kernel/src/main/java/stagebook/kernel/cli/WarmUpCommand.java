package stagebook.kernel.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import stagebook.compiler.lang.Languages;
import stagebook.kernel.jupyter.NotebookBackend;
import stagebook.kernel.magic.ParsedArguments;
import stagebook.kernel.protocol.Backend;
import stagebook.kernel.protocol.Client;
import stagebook.kernel.protocol.Connection;
import stagebook.kernel.protocol.KernelServer;
import stagebook.kernel.protocol.ProcessWatch;
import stagebook.vm.base.Rejected;

/** Does what a student's first minute does, so that Java can record it in a start-up cache. */
final class WarmUpCommand implements Command {
  private static final String PROGRAM =
      "set x := 1; while 3 >= x do begin print (x * x); set x := x + 1 end";

  @Override
  public Synopsis synopsis() {
    return new Synopsis(
        "warm-up", "[commands]", "use a kernel, or the commands, to train Java's start-up cache");
  }

  @Override
  public int run(ParsedArguments given, Terminal terminal) {
    try {
      command("slang", PROGRAM, "run");
      if (given.words().contains("commands")) {
        commands();
        return Main.DONE;
      }
      Connection connection = Connection.onLoopback();
      Backend backend = new NotebookBackend(Languages.ALL.getFirst(), Path.of(""));
      ProcessWatch.onInterrupt(() -> System.exit(Main.DONE));
      new KernelServer(connection, backend).start();
      try (Client client = new Client(connection, Duration.ofMinutes(2))) {
        client.request("kernel_info_request", Map.of());
        for (String cell : cells()) {
          client.execute(cell);
        }
      }
    } catch (IOException e) {
      throw Rejected.usage("the training run failed: " + e.getMessage(), "");
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    return Main.DONE;
  }

  private static void commands() throws IOException {
    command("slang", PROGRAM, "show", "compare");
    command("slang", PROGRAM, "show", "bytecode", "--format", "plain");
    command("slang", "1 +", "run");
    command("mc", "main() { print(6 * 7); }", "show", "compare");
    command("uc", "void main() { print 6 * 7; }", "show", "compare");
    command("minila", "x := 6 * 7;", "show", "compare");
    command("grammar", "E ::= E + E | ( E ) | NUM", "grammar");
  }

  private static void command(String extension, String text, String... args) throws IOException {
    Path file = Files.writeString(Files.createTempFile("stagebook", "." + extension), text);
    OutputStream nowhere = OutputStream.nullOutputStream();
    try {
      Main.run(
          Stream.concat(Arrays.stream(args), Stream.of(file.toString())).toList(),
          new Terminal(InputStream.nullInputStream(), nowhere, nowhere, () -> false));
    } finally {
      Files.delete(file);
    }
  }

  private static List<String> cells() {
    List<String> cells =
        new ArrayList<>(List.of("%reset", PROGRAM, "%vrm", "%bytecode", "%trace", "1 +"));
    Languages.names().forEach(language -> cells.add("%%" + language + "\n6 * 7"));
    cells.addAll(List.of("%%grammar\nE ::= E + E | ( E ) | NUM", "%lr", "%parse 1 + 2 + 3"));
    // Enough runs for the cache to hold profiles of the paths that every cell takes.
    IntStream.range(0, 200)
        .forEach(count -> cells.add(count % 4 == 0 ? "%vrm " + PROGRAM : count + " + 1"));
    return cells;
  }
}
