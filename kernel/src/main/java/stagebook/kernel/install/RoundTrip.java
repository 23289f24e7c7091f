package stagebook.kernel.install;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import stagebook.kernel.json.Json;
import stagebook.kernel.json.JsonObject;
import stagebook.kernel.protocol.Client;
import stagebook.kernel.protocol.Connection;
import stagebook.vm.base.Words;

/** Starts a kernel from its kernelspec as Jupyter would, and has it run one cell. */
final class RoundTrip {
  private static final Duration PATIENCE = Duration.ofMinutes(2);

  private RoundTrip() {}

  /** What the cell showed. The exception says in plain words why there is no answer. */
  static String run(Path folder, Python python, String cell) throws IOException {
    JsonObject spec = readSpec(folder.resolve(Kernelspecs.SPEC));
    Connection connection = Connection.onLoopback();
    Path file = Files.createTempFile("stagebook-", ".json");
    Path log = Files.createTempFile("stagebook-", ".log");
    try {
      Files.write(file, Json.bytes(connection.file()));
      ProcessBuilder builder = new ProcessBuilder(argv(spec, folder, file, python));
      spec.object("env")
          .fields()
          .forEach((name, value) -> builder.environment().put(name, value.toString()));
      builder.environment().remove("JPY_PARENT_PID");
      if (!python.paths().isWindows()) {
        builder.environment().put("JPY_PARENT_PID", Long.toString(ProcessHandle.current().pid()));
      }
      Process kernel = builder.redirectErrorStream(true).redirectOutput(log.toFile()).start();
      try {
        return answer(kernel, connection, cell, log);
      } finally {
        kernel.descendants().forEach(ProcessHandle::destroyForcibly);
        kernel.destroyForcibly().onExit().join();
      }
    } finally {
      Files.deleteIfExists(file);
      Files.deleteIfExists(log);
    }
  }

  private static JsonObject readSpec(Path file) throws IOException {
    byte[] bytes = Files.readAllBytes(file);
    try {
      return Json.read(bytes);
    } catch (IOException e) {
      throw new IOException("its kernel.json is not valid JSON", e);
    }
  }

  private static List<String> argv(JsonObject spec, Path folder, Path connectionFile, Python python)
      throws IOException {
    List<String> argv = new ArrayList<>();
    for (Object word : spec.list("argv")) {
      argv.add(
          word.toString()
              .replace("{connection_file}", connectionFile.toString())
              .replace("{resource_dir}", folder.toString()));
    }
    if (argv.isEmpty()) {
      throw new IOException("its kernel.json has no argv");
    }
    if (argv.getFirst().equals("python")) {
      argv.set(
          0,
          python
              .withPackage()
              .orElseThrow(() -> new IOException("no Python here has Stagebook's package")));
    }
    return argv;
  }

  /** A client would wait long for a kernel that has died, so its death ends the wait. */
  private static String answer(Process kernel, Connection connection, String cell, Path log)
      throws IOException {
    CompletableFuture<String> answer = new CompletableFuture<>();
    Thread.ofPlatform()
        .daemon()
        .start(
            () -> {
              try (Client client = new Client(connection, PATIENCE)) {
                answer.complete(client.execute(cell));
              } catch (IOException e) {
                answer.completeExceptionally(e);
              }
            });
    try {
      CompletableFuture.anyOf(answer, kernel.onExit()).join();
      if (answer.isDone()) {
        return answer.join();
      }
    } catch (CompletionException e) {
      throw new IOException(Objects.requireNonNullElse(e.getCause(), e).getMessage(), e);
    }
    String said = new String(Files.readAllBytes(log), UTF_8).strip().replaceAll("\\R+", "; ");
    throw new IOException(
        "the kernel ended with status "
            + kernel.exitValue()
            + (said.isEmpty() ? "" : ": " + Words.shorten(said, 400)));
  }
}
