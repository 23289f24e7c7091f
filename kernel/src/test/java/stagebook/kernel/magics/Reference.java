package stagebook.kernel.magics;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import stagebook.compiler.lang.Languages;
import stagebook.kernel.magic.Magic;
import stagebook.kernel.magic.Manual;
import stagebook.kernel.magic.Option;
import stagebook.kernel.magic.Options;
import stagebook.vm.base.Words;
import stagebook.vm.code.Opcode;
import stagebook.vm.machines.vrm.VrmOp;
import stagebook.vm.run.Machine;

/**
 * Writes the parts of the docs that come from the magics' manuals and the machines' descriptions.
 */
final class Reference {
  private static final Pattern REGION =
      Pattern.compile(
          "(?s)(<!-- (magics|instructions: (\\w+)( VRM\\.[012])?) -->\n).*?(<!-- end -->)");

  private static final String VALUES =
      Stream.of(Options.ON, Options.FORMAT)
          .flatMap(option -> option.choices().get().stream())
          .collect(Collectors.joining("|"));

  private Reference() {}

  static String fill(String page) {
    return REGION
        .matcher(page)
        .replaceAll(
            region ->
                Matcher.quoteReplacement(
                    region.group(1)
                        + "\n"
                        + (region.group(3) == null
                            ? magics()
                            : instructions(Languages.machine(region.group(3)), region.group(4)))
                        + "\n"
                        + region.group(5)));
  }

  private static String instructions(Machine machine, @Nullable String version) {
    boolean stored = machine.objectFormat().isPresent();
    StringBuilder text =
        new StringBuilder(
            stored
                ? "| instruction | opcode | what it does |\n| --- | --- | --- |\n"
                : "| instruction | what it does |\n| --- | --- |\n");
    for (Opcode op : machine.opcodes()) {
      if (version != null && !version.endsWith("." + ((VrmOp) op).version())) {
        continue;
      }
      text.append(
          "| `"
              + machine.notation().signature(op)
              + "` | "
              + (stored ? op.description().code() + " | " : "")
              + field(op.description().summary())
              + " |\n");
    }
    return text.toString();
  }

  private static String magics() {
    List<Option> shared = Options.join(Options.RUNNING, Options.FORMAT);
    List<String> blocks = new ArrayList<>(List.of("## Shared options", options(shared)));
    for (Manual.Topic topic : Manual.Topic.values()) {
      List<Manual> manuals =
          Magics.all().stream()
              .map(Magic::manual)
              .filter(manual -> manual.topic() == topic)
              .toList();
      if (!manuals.isEmpty()) {
        blocks.add("## " + topic.title());
        String opening = "";
        for (Manual manual : manuals) {
          blocks.addAll(entry(manual, shared, opening));
          opening = manual.exampleCells().getFirst();
        }
      }
    }
    return String.join("\n\n", blocks) + "\n";
  }

  /** An example that opens with the same cell as the one before it leaves that cell out. */
  private static List<String> entry(Manual manual, List<Option> shared, String openingBefore) {
    List<String> common =
        manual.options().stream()
            .filter(shared::contains)
            .map(option -> "`" + option.spelling() + "`")
            .toList();
    List<Option> own =
        manual.options().stream().filter(option -> !shared.contains(option)).toList();
    List<String> blocks = new ArrayList<>();
    blocks.add("### `" + (manual.spelling() + " " + manual.parameters()).strip() + "`");
    blocks.add(
        prose(manual.description())
            + (common.isEmpty() ? "" : " It takes " + Words.list(common, "and") + "."));
    if (!own.isEmpty()) {
      blocks.add(options(own));
    }
    List<String> cells = manual.exampleCells();
    if (cells.size() > 1 && cells.getFirst().equals(openingBefore)) {
      cells = cells.subList(1, cells.size());
    }
    cells.forEach(cell -> blocks.add("```\n" + cell + "\n```"));
    return blocks;
  }

  private static String options(List<Option> options) {
    return "| option | meaning |\n| --- | --- |\n"
        + String.join(
            "\n",
            options.stream()
                .map(
                    option ->
                        "| `"
                            + option.usage().replace("|", "\\|")
                            + "` | "
                            + field(option.summary())
                            + " |")
                .toList());
  }

  private static String field(String text) {
    return prose(text).replace("|", "\\|");
  }

  /** Magics and options become code, and nothing else is taken for Markdown. */
  private static String prose(String text) {
    return text.replaceAll("[*<_\\\\]", "\\\\$0")
        .replaceAll("(?<![\\w`-])(%%?[a-z][a-z0-9]*\\??|--[a-z][a-z0-9-]*|-O\\b)", "`$1`")
        .replaceAll("`(--on|--format)` (" + VALUES + ")\\b", "`$1 $2`")
        .replace("` `", " ");
  }
}
