package stagebook.kernel.course;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import stagebook.compiler.lang.Languages;
import stagebook.compiler.program.Language;
import stagebook.kernel.course.Sheet.Example;
import stagebook.kernel.course.Sheet.Part;
import stagebook.kernel.course.Sheet.Prose;
import stagebook.kernel.course.Sheet.Task;
import stagebook.kernel.course.Sheet.Tests;
import stagebook.kernel.marking.Check;
import stagebook.vm.base.Job;
import stagebook.vm.base.NearMiss;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Source;
import stagebook.vm.base.Span;
import stagebook.vm.base.Words;

/**
 * Reads the Markdown source of a sheet. It refuses whatever would give marks away or let a solution
 * into the students' version.
 */
public final class SheetReader {
  private static final Pattern LANGUAGE = Pattern.compile("<!--\\s*language:\\s*(\\S+)\\s*-->");
  private static final Pattern NAME = Pattern.compile("(?m)^%name +([A-Za-z0-9_-]+) *$");
  private static final Pattern CHECK =
      Pattern.compile("\\s*%%?(" + String.join("|", Check.NAMES) + ")\\b.*");
  private static final Pattern MARKER =
      Pattern.compile("(?i).*(begin|end)\\s+(solution|hidden\\s+test).*");
  private static final List<String> FENCES = List.of("cell", "answer", "test", "wrong");

  private final Source source;
  private final List<Part> parts = new ArrayList<>();
  private final List<Span> prose = new ArrayList<>();
  private final Map<String, Span> untested = new LinkedHashMap<>();
  private final Map<String, Integer> testCounts = new HashMap<>();
  private int lastTask = -1;
  private int next = 2;

  private SheetReader(Source source) {
    this.source = source;
  }

  public static Sheet read(String name, Source source) {
    Span first = source.line(1);
    Matcher header = LANGUAGE.matcher(first.text().strip());
    if (!header.matches()) {
      throw Rejected.at(
          first,
          "a sheet must name its language on its first line",
          "write <!-- language: slang -->");
    }
    Language language;
    try {
      language = Languages.named(header.group(1));
    } catch (Rejected unknown) {
      throw Rejected.at(first, unknown.diagnostic().message(), unknown.diagnostic().hint());
    }
    if (!Languages.STARTING.contains(language)) {
      throw Rejected.at(
          first,
          "no kernel starts in " + language.title(),
          "name slang here, and start the sheet with %lang " + language.name());
    }
    return new Sheet(name, language, new SheetReader(source).parts());
  }

  private List<Part> parts() {
    while (next <= source.lineCount()) {
      Job.checkpoint();
      Span line = source.line(next++);
      if (line.code().stripLeading().startsWith("```")) {
        fence(line);
      } else {
        if (line.text().startsWith("## ")) {
          endProse();
        }
        prose.add(line);
      }
    }
    endProse();
    for (Map.Entry<String, Span> task : untested.entrySet()) {
      throw Rejected.at(
          task.getValue(),
          "the task " + Words.quote(task.getKey()) + " has no test",
          "follow it with a ```test POINTS block");
    }
    return List.copyOf(parts);
  }

  private void fence(Span opening) {
    List<Span> lines = new ArrayList<>();
    for (;
        next > source.lineCount() || !source.line(next).code().strip().startsWith("```");
        next++) {
      if (next > source.lineCount()) {
        throw unclosed(opening);
      }
      lines.add(source.line(next));
    }
    Span closing = source.line(next++);
    if (!closing.code().strip().equals("```")) {
      throw unclosed(opening);
    }
    String[] words = opening.code().strip().substring(3).strip().split("\\s+", 2);
    String rest = words.length > 1 ? words[1] : "";
    if (!FENCES.contains(words[0])) {
      // A mistyped fence would put its content in front of the students.
      if (!words[0].equals("text") && NearMiss.of(words[0], FENCES).isPresent()) {
        throw Rejected.at(
            opening,
            "there is no block called " + Words.quote(words[0]),
            NearMiss.hint(words[0], FENCES, ""));
      }
      prose.add(opening);
      prose.addAll(lines);
      prose.add(closing);
      return;
    }
    if (!rest.isEmpty() && !words[0].equals("test")) {
      throw Rejected.at(
          opening, "a " + words[0] + " block takes no further words", "leave them out");
    }
    endProse();
    switch (words[0]) {
      case "answer" -> task(opening, lines);
      case "test" -> tests(opening, rest, lines);
      case "wrong" -> mistake(opening, lines);
      default -> {
        refuseMarkers(lines);
        parts.add(new Example(text(lines)));
      }
    }
  }

  private void task(Span opening, List<Span> lines) {
    if (regions(lines, Sheet.BEGIN_SOLUTION, Sheet.END_SOLUTION) != 1) {
      throw Rejected.at(
          opening,
          "an answer needs exactly one solution",
          "put it between the lines '% BEGIN SOLUTION' and '% END SOLUTION'");
    }
    Matcher name = NAME.matcher(new Task("", text(lines), List.of()).answeredWith(""));
    if (!name.find()) {
      throw Rejected.at(
          opening,
          "this answer has no name",
          "start it with %name NAME, above the solution; use letters, digits, '_' and '-'");
    }
    if (testCounts.putIfAbsent(name.group(1), 0) != null) {
      throw Rejected.at(
          opening, "two answers are called " + Words.quote(name.group(1)), "rename one of them");
    }
    untested.put(name.group(1), opening);
    lastTask = parts.size();
    parts.add(new Task(name.group(1), text(lines), List.of()));
  }

  private void tests(Span opening, String points, List<Span> lines) {
    String task = lastTask(opening).name();
    if (!points.matches("[1-9][0-9]{0,3}")) {
      throw Rejected.at(opening, "a test needs its points, from 1 to 9999", "write ```test 2");
    }
    regions(lines, Sheet.BEGIN_HIDDEN, Sheet.END_HIDDEN);
    Pattern of = Pattern.compile("\\s--of[ =]+" + Pattern.quote(task) + "(\\s|$)");
    for (Span line : lines) {
      if (CHECK.matcher(line.code()).matches() && !of.matcher(line.code()).find()) {
        throw Rejected.at(line, "a graded check must name the answer above it", "add --of " + task);
      }
    }
    Tests tests =
        new Tests(
            "test-" + testCounts.merge(task, 1, Integer::sum) + "-" + task,
            task,
            Integer.parseInt(points),
            text(lines));
    if (tests.visible().lines().noneMatch(line -> CHECK.matcher(line).matches())) {
      throw Rejected.at(
          opening,
          "this test has no check that students can see, so it would pass a blank answer",
          "put a check above the hidden ones");
    }
    untested.remove(task);
    parts.add(tests);
  }

  private void mistake(Span opening, List<Span> lines) {
    Task task = lastTask(opening);
    refuseMarkers(lines);
    parts.set(
        lastTask,
        new Task(
            task.name(),
            task.code(),
            Stream.concat(task.mistakes().stream(), Stream.of(text(lines))).toList()));
  }

  private Task lastTask(Span opening) {
    if (lastTask < 0) {
      throw Rejected.at(
          opening,
          "this block belongs to an answer, but none stands above it",
          "start the task with an ```answer block");
    }
    return (Task) parts.get(lastTask);
  }

  private void endProse() {
    refuseMarkers(prose);
    if (!text(prose).isBlank()) {
      parts.add(new Prose(text(prose).strip()));
    }
    prose.clear();
  }

  /** Counts the regions between these markers, which must pair up and be the only ones there. */
  private static int regions(List<Span> lines, String begin, String end) {
    List<Span> markers = markers(lines);
    for (int at = 0; at < markers.size(); at++) {
      String wanted = "% " + (at % 2 == 0 ? begin : end);
      if (!markers.get(at).text().stripTrailing().equals(wanted)) {
        throw Rejected.at(
            markers.get(at),
            "this marker does not belong here",
            "the next one in this block must be '" + wanted + "'");
      }
    }
    if (markers.size() % 2 == 1) {
      throw Rejected.at(
          markers.getLast(), "this region is never closed", "end it with '% " + end + "'");
    }
    return markers.size() / 2;
  }

  private static void refuseMarkers(List<Span> lines) {
    for (Span marker : markers(lines)) {
      throw Rejected.at(
          marker,
          "this marker stands where nothing is hidden from students",
          "solutions belong in an ```answer block, and hidden tests in a ```test block");
    }
  }

  private static List<Span> markers(List<Span> lines) {
    return lines.stream().filter(line -> MARKER.matcher(line.code()).matches()).toList();
  }

  private static Rejected unclosed(Span opening) {
    return Rejected.at(
        opening, "this block is never closed", "end it with ``` on a line of its own");
  }

  private static String text(List<Span> lines) {
    return lines.stream().map(Span::text).collect(Collectors.joining("\n"));
  }
}
