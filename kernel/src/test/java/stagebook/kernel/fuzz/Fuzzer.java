package stagebook.kernel.fuzz;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import stagebook.vm.base.Words;

/** Runs Jazzer on the targets. {@code make fuzz} starts here, in the kernel module's folder. */
public final class Fuzzer {
  private static List<FuzzTarget> chosen = List.of();

  private Fuzzer() {}

  /** Takes the seconds for each target, and then the targets' names; by default, all of them. */
  public static void main(String[] args) throws IOException, InterruptedException {
    List<String> names =
        args.length > 1
            ? List.of(args).subList(1, args.length)
            : FuzzTarget.all().stream().map(FuzzTarget::name).toList();
    List<String> failed = new ArrayList<>();
    for (String name : names) {
      Path folder = Path.of("target", "fuzz", name);
      System.out.println("Fuzzing " + name + "; its log and findings go to kernel/" + folder);
      if (run(List.of(name), folder, Integer.MAX_VALUE, "-max_total_time=" + args[0]) != 0) {
        failed.add(name);
      }
    }
    System.out.println(
        failed.isEmpty() ? "No findings." : "Findings in " + Words.list(failed, "and") + ".");
    System.exit(failed.isEmpty() ? 0 : 1);
  }

  /** Runs Jazzer in a process of its own, which it ends at a finding, and returns its status. */
  static int run(List<String> names, Path folder, int seedsEach, String... options)
      throws IOException, InterruptedException {
    Path corpus = Files.createDirectories(folder.resolve("corpus"));
    List<FuzzTarget> targets = named(names);
    for (int target = 0; target < targets.size(); target++) {
      List<byte[]> seeds = targets.get(target).seeds().get().limit(seedsEach).toList();
      for (int at = 0; at < seeds.size(); at++) {
        Files.write(
            corpus.resolve("seed-" + target + "-" + at),
            ByteBuffer.allocate(seeds.get(at).length + 1)
                .put((byte) target)
                .put(seeds.get(at))
                .array());
      }
    }
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx768m",
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-XX:+EnableDynamicAgentLoading",
                "--enable-native-access=ALL-UNNAMED",
                "--class-path=" + System.getProperty("java.class.path"),
                "com.code_intelligence.jazzer.Jazzer",
                "--target_class=" + Fuzzer.class.getName(),
                "--target_args=" + String.join(" ", names),
                "--instrumentation_includes=stagebook.**",
                "--custom_hook_includes=stagebook.**",
                "--reproducer_path=" + folder,
                "-artifact_prefix=" + folder + "/",
                "-max_len=" + Seeds.LONGEST,
                "-timeout=60",
                "-rss_limit_mb=0"));
    command.addAll(List.of(options));
    command.add(corpus.toString());
    return new ProcessBuilder(command)
        .redirectErrorStream(true)
        .redirectOutput(folder.resolve("log").toFile())
        .start()
        .waitFor();
  }

  private static List<FuzzTarget> named(List<String> names) {
    List<FuzzTarget> all = FuzzTarget.all();
    return names.stream()
        .map(
            name ->
                all.stream()
                    .filter(target -> target.name().equals(name))
                    .findFirst()
                    .orElseThrow(
                        () -> new IllegalArgumentException(name + " is not one of " + all)))
        .toList();
  }

  /** Jazzer calls this once, in its own process. */
  public static void fuzzerInitialize(String[] names) {
    chosen = named(List.of(names));
  }

  /** Jazzer calls this for each input, whose first byte chooses among the targets. */
  public static void fuzzerTestOneInput(byte[] input) {
    if (input.length > 0) {
      chosen
          .get(Math.floorMod(input[0], chosen.size()))
          .check()
          .accept(Arrays.copyOfRange(input, 1, input.length));
    }
  }
}
