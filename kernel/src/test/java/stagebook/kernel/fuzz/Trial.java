package stagebook.kernel.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.regex.Pattern;
import stagebook.compiler.shape.Shape;
import stagebook.kernel.Notebook;
import stagebook.kernel.Shell;
import stagebook.kernel.editor.Completion;
import stagebook.kernel.editor.Inspection;
import stagebook.kernel.editor.Unfinished;
import stagebook.kernel.files.ProgramFiles;
import stagebook.kernel.magic.Magic;
import stagebook.kernel.magic.Manual;
import stagebook.kernel.magic.Option;
import stagebook.kernel.magics.Magics;
import stagebook.kernel.view.Format;
import stagebook.kernel.workspace.Setting;
import stagebook.vm.base.Diagnostic;
import stagebook.vm.base.Job;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Words;

/** A new notebook for one input. It fails on any outcome but a result or a proper diagnostic. */
final class Trial {
  private static final Path FOLDER = temporaryFolder();

  /** A damaged cell must not touch files, or lift the limits that keep each trial short. */
  private static final Pattern UNSAFE =
      Pattern.compile("%(save|load|link|config|reset)|--(input|file)");

  /** Inputs are far too small to fill the stack or the heap for a good reason. */
  private static final Pattern EXHAUSTED =
      Pattern.compile("this is nested too deeply|this needs more memory");

  /** Only a heading counts. The lines under it quote the input, where Jazzer may put any words. */
  private static final Pattern BAD_HEADING =
      Pattern.compile("(?m)^(\\S+ )?error: (Stagebook has a fault of its own|" + EXHAUSTED + ")");

  private static final int VIEWS = 3;

  private final Notebook notebook;
  private final SplittableRandom random;
  private final List<String> history = new ArrayList<>();

  /** Its choices follow from the input, so that a finding can be repeated. */
  Trial(byte[] input) {
    random = new SplittableRandom(Arrays.hashCode(input));
    notebook = new Notebook("slang", FOLDER);
    notebook.workspace().set(Setting.STEPS, 2_000);
    notebook.workspace().set(Setting.STATES, 300);
    notebook.workspace().set(Setting.ROWS, 50);
  }

  private static Path temporaryFolder() {
    try {
      Path folder = Files.createTempDirectory("stagebook-fuzz");
      folder.toFile().deleteOnExit();
      return folder;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static Path write(String extension, byte[] bytes) {
    try {
      Path file = Files.write(FOLDER.resolve("input." + extension), bytes);
      file.toFile().deleteOnExit();
      return file;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Runs a cell, and tells whether it succeeded. */
  boolean cell(String text) {
    return !UNSAFE.matcher(text).find() && run(text);
  }

  boolean load(String extension, byte[] bytes) {
    return run("%load " + write(extension, bytes).getFileName());
  }

  boolean link(byte[] module) {
    return run("%link " + write(ProgramFiles.MODULE, module).getFileName());
  }

  private boolean run(String cell) {
    history.add(cell);
    String seen = notebook.run(cell);
    notebook.error().ifPresent(this::judge);
    List<Shape> shapes = notebook.shapes();
    if (!shapes.isEmpty()) {
      quietly(() -> pick(List.of(Format.values())).render(shapes.getLast(), 50));
    }
    if (cell.equals("%compare") && seen.contains(" differs.")) {
      fail(seen);
    }
    return notebook.error().isEmpty();
  }

  /** Does work that may be refused with a diagnostic. */
  private void quietly(Runnable work) {
    try {
      new Job().run(work);
    } catch (Rejected rejected) {
      judge(rejected.diagnostic());
    }
  }

  private void judge(Diagnostic diagnostic) {
    if (diagnostic.kind() == Diagnostic.Kind.INTERNAL
        || EXHAUSTED.matcher(diagnostic.message()).lookingAt()) {
      fail(diagnostic.message());
    }
  }

  private void fail(String why) {
    throw new AssertionError(why + "\nafter these cells:\n" + String.join("\n-----\n", history));
  }

  /** Runs a file as the command line does, where a program is a whole and not a cell. */
  void command(String extension, byte[] bytes) {
    history.add("stagebook run input." + extension);
    Shell shell = Shell.run("run", write(extension, bytes), "--steps", 2_000);
    if (BAD_HEADING.matcher(shell.err()).find()) {
      fail(shell.err());
    }
  }

  /** Asks for what an editor would, at some place in a text. */
  void edit(String text) {
    int cursor = text.offsetByCodePoints(0, random.nextInt(Words.width(text) + 1));
    history.add("editing at " + cursor + " of " + text);
    if (!UNSAFE.matcher(text).find()) {
      quietly(() -> Completion.at(notebook.workspace(), text, cursor));
      quietly(
          () ->
              Inspection.at(notebook.workspace(), text, cursor)
                  .ifPresent(shape -> Format.TEXT.render(shape, 50)));
      quietly(() -> Unfinished.is(notebook.workspace(), text));
    }
  }

  /** Shows a few views of some topics, with some of their options. Sentences are made of words. */
  void views(Set<Manual.Topic> topics, byte[] words) {
    List<Manual> manuals =
        Magics.all().stream()
            .map(Magic::manual)
            .filter(
                manual ->
                    topics.contains(manual.topic()) && manual.takes() != Manual.Takes.NOTATION)
            .toList();
    for (int count = 0; count < VIEWS && !manuals.isEmpty(); count++) {
      Manual manual = pick(manuals);
      StringBuilder line = new StringBuilder("%" + manual.name());
      manual.options().stream()
          .filter(option -> random.nextInt(4) == 0)
          .forEach(option -> line.append(' ').append(use(option)));
      if (manual.takes() == Manual.Takes.TEXT && !manual.parameters().contains("EXPRESSION")) {
        List<String> all = List.of(new String(words, UTF_8).split("\\s+", -1));
        line.append(" --");
        random
            .ints(random.nextInt(5), 0, all.size())
            .forEach(at -> line.append(' ').append(all.get(at)));
      }
      cell(line.toString());
    }
  }

  private String use(Option option) {
    if (!option.takesValue()) {
      return option.spelling();
    }
    List<String> choices = option.choices().get();
    return option.spelling()
        + " "
        + (choices.isEmpty() ? Integer.toString(random.nextInt(6)) : pick(choices));
  }

  <T> T pick(List<T> items) {
    return items.get(random.nextInt(items.size()));
  }
}
