package stagebook.kernel.magics.checks;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import stagebook.compiler.program.RunOutcome;
import stagebook.kernel.magic.Manual;
import stagebook.kernel.magic.Option;
import stagebook.kernel.magic.Options;
import stagebook.kernel.marking.Candidate;
import stagebook.kernel.marking.Check;
import stagebook.kernel.marking.CheckCall;
import stagebook.kernel.marking.CheckRunner;
import stagebook.kernel.marking.Difference;
import stagebook.kernel.marking.Expected;
import stagebook.kernel.marking.Failure;
import stagebook.vm.base.Diagnostic;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Words;

/** {@code %expect}. */
public final class ExpectMagic implements Check {
  private static final Option ERROR =
      Option.flag("error", "expect a run-time error, whose message holds the words");

  @Override
  public Manual manual() {
    return new Manual(
        "expect",
        Manual.Topic.EXERCISES,
        Manual.Takes.WORDS,
        "VALUE...",
        "check what a program prints, or its result, or its variables",
        "Blanks and line ends do not count. Variables are written x = 6, y = 7. Code below the check is a test driver: it runs in place of the answer, and may call its functions.",
        Options.join(CheckRunner.OPTIONS, ERROR),
        "print 1; print (2 * 2); print (-9)\n-----\n%expect 1 4 -9");
  }

  @Override
  public String judge(CheckCall check) {
    List<String> expected = Expected.words(String.join(" ", check.given().words()));
    boolean error = check.given().has(ERROR);
    if (check.given().words().isEmpty() && !error) {
      throw Rejected.usage(
          "%expect needs something to expect",
          "write the values, as in %expect 1 4 -9, or \"\" for no output");
    }
    Map<String, String> variables = error ? Map.of() : variables(expected);
    Candidate candidate = Candidate.toRun(check);
    CheckRunner runner = CheckRunner.of(check).reading(List.copyOf(variables.keySet()));
    RunOutcome run = runner.runOnce(check, candidate);
    String title =
        check.title()
            + check
                .given()
                .arguments()
                .map(values -> ", run " + runner.inputs().describe(values) + ",")
                .orElse("");
    if (error) {
      return fails(run, String.join(" ", check.given().words()), title);
    }
    Failure.unlessFinished(run, title);
    boolean hasResult = !candidate.isBareAssembly() || runner.inputs().callsFunction();
    return variables.isEmpty() || run.words().equals(expected)
        ? gives(
            run, expected, hasResult ? Expected.result(run.ending(), expected) : List.of(), title)
        : leaves(run, variables, title);
  }

  /** The pairs in {@code x = 6 y = 7}; none if the words are anything else. */
  private static Map<String, String> variables(List<String> words) {
    Map<String, String> variables = new LinkedHashMap<>();
    for (int at = 0; at < words.size(); at += 3) {
      if (at + 2 >= words.size()
          || !words.get(at + 1).equals("=")
          || variables.put(words.get(at), words.get(at + 2)) != null) {
        return Map.of();
      }
    }
    return variables;
  }

  private static String gives(
      RunOutcome run, List<String> expected, List<String> result, String title) {
    List<String> printed = run.words();
    List<String> both = Stream.concat(printed.stream(), result.stream()).toList();
    boolean withResult =
        !result.isEmpty()
            && (printed.isEmpty() || expected.size() == both.size())
            && !expected.isEmpty();
    List<String> found = withResult ? both : printed;
    if (!found.equals(expected)) {
      throw Failure.of(
          title
              + (withResult && printed.isEmpty()
                  ? " has another result"
                  : " prints something else"),
          "",
          Difference.lines(expected, found));
    }
    return (withResult ? "Gives " : "Prints ") + Difference.brief(expected) + ".";
  }

  private static String leaves(RunOutcome run, Map<String, String> variables, String title) {
    List<String> pairs = new ArrayList<>();
    variables.forEach(
        (name, value) -> {
          String expected = name + " = " + Words.shorten(value, 70);
          Optional<String> found = run.variable(name);
          if (found.filter(text -> Expected.matches(value, text)).isEmpty()) {
            throw Failure.of(
                title + " leaves " + (found.isPresent() ? "another" : "no") + " value in " + name,
                "",
                List.of(
                    "expected: " + expected,
                    "found:    "
                        + found
                            .map(other -> name + " = " + Words.shorten(other, 70))
                            .orElse("(nothing)")));
          }
          pairs.add(expected);
        });
    return "Leaves " + String.join(", ", pairs) + ".";
  }

  /** A run that never ends is not the error that was meant, unless the check names an overflow. */
  private static String fails(RunOutcome run, String words, String title) {
    Diagnostic why =
        run.stop().orElseThrow(() -> Failure.of(title + " runs to its end, but should fail", ""));
    boolean matches = Expected.isIn(words, why.message());
    if (why.kind() == Diagnostic.Kind.LIMIT || (run.endless() && (words.isBlank() || !matches))) {
      Failure.unlessFinished(run, title);
    }
    if (!matches) {
      throw Failure.of(
          title + " fails in another way",
          "",
          List.of("expected: " + words, "found:    " + Failure.describe(why)));
    }
    return "Fails as it should: " + why.message() + ".";
  }
}
