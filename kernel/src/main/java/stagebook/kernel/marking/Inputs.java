package stagebook.kernel.marking;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import stagebook.compiler.program.CompileOptions;
import stagebook.compiler.program.Engines;
import stagebook.compiler.program.Language;
import stagebook.compiler.program.Memory;
import stagebook.compiler.program.Program;
import stagebook.compiler.program.SilentRun;
import stagebook.kernel.magic.Option;
import stagebook.kernel.magic.ParsedArguments;
import stagebook.vm.base.Job;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Source;
import stagebook.vm.base.Words;
import stagebook.vm.run.Observer;
import stagebook.vm.run.Run;
import stagebook.vm.run.Store;

/**
 * Where a check's input values go: to a function, to variables, or else to the program itself. They
 * reach source code as they would in a notebook, from a cell before or after it.
 *
 * @param function its name, or empty
 */
public record Inputs(String function, List<String> variables) {
  public static final Option CALL =
      Option.valued("call", "FUNCTION", "call this function with the inputs, in place of main");
  public static final Option VARIABLES =
      Option.valued("inputs", "A,B", "put the inputs in these variables before the run");

  static final Inputs ARGUMENTS = new Inputs("", List.of());

  static final int MOST_PARAMETERS = 16;

  static Inputs of(ParsedArguments given) {
    List<String> function = names(given, CALL);
    List<String> variables = names(given, VARIABLES);
    if (function.size() > 1 || (!function.isEmpty() && !variables.isEmpty())) {
      throw Rejected.usage(
          "the inputs can go to one place only", "give --call with one function, or --inputs");
    }
    return new Inputs(String.join("", function), variables);
  }

  /** The names in an option's value, between commas. */
  static List<String> names(ParsedArguments given, Option option) {
    if (!given.has(option)) {
      return List.of();
    }
    String typed = given.value(option).orElseThrow();
    List<String> names = Words.split(typed.replace(',', ' '));
    if (names.isEmpty()
        || Set.copyOf(names).size() < names.size()
        || !names.stream().allMatch(name -> name.matches("[A-Za-z_]\\w*"))) {
      throw Rejected.usage(
          Words.quote(typed) + " is not a value for " + option.spelling(),
          "write " + option.usage() + ", with names that differ");
    }
    return names;
  }

  public boolean callsFunction() {
    return !function.isEmpty();
  }

  /** Those of the values that the program gets as its own arguments. */
  List<Integer> arguments(List<Integer> values) {
    return equals(ARGUMENTS) ? values : List.of();
  }

  /** Values as a message tells of them: "with n = 3", "as gcd(4, 6)". */
  public String describe(List<Integer> values) {
    List<String> texts = values.stream().map(String::valueOf).toList();
    if (callsFunction()) {
      return "as " + function + "(" + String.join(", ", texts) + ")";
    }
    if (variables.isEmpty()) {
      return values.isEmpty()
          ? "with no arguments"
          : "with the "
              + (values.size() == 1 ? "argument " : "arguments ")
              + String.join(" ", texts);
    }
    return IntStream.range(0, variables.size())
        .mapToObj(at -> variables.get(at) + " = " + texts.get(at))
        .collect(Collectors.joining(", ", "with ", ""));
  }

  /** How many values a program takes: the first number of them that its compiler accepts. */
  int arity(Candidate candidate) {
    if (!variables.isEmpty()) {
      return variables.size();
    }
    for (int count = 0; count <= MOST_PARAMETERS; count++) {
      try {
        feed(candidate, Collections.nCopies(count, 0));
        return count;
      } catch (Rejected refused) {
        Job.checkpoint();
      }
    }
    Optional<Memory.Entry> typed =
        callsFunction() && !candidate.isAssembly()
            ? candidate.followedBy(cell("")).memory().entries().stream()
                .filter(entry -> entry.name().equals(function) && !entry.type().isEmpty())
                .findFirst()
            : Optional.empty();
    if (typed.isPresent()) {
      throw Rejected.usage(
          "a check gives only ints, but "
              + Words.quote(function)
              + " has type "
              + typed.get().type(),
          "call it from a function of ints, or from the driver of %expect");
    }
    throw Rejected.usage(
        callsFunction()
            ? "the reference has no function " + Words.quote(function) + " to call"
            : "the program takes too many arguments",
        "a check can give a function up to " + MOST_PARAMETERS + " numbers");
  }

  /** A memory that holds only the input variables, so that code which uses them compiles. */
  Memory declared(Language language) {
    return assign(language.emptyMemory(), Collections.nCopies(variables.size(), 0));
  }

  /** The source program that runs on these values. It fails if it cannot take them. */
  Candidate feed(Candidate candidate, List<Integer> values) {
    if (candidate.isAssembly()) {
      return candidate;
    }
    Candidate fed = surround(candidate, values);
    try {
      fed.program().check();
      fed.program().checkArguments(arguments(values));
      return fed;
    } catch (Rejected rejected) {
      Job.checkpoint();
      throw Failure.of(
          "the program cannot be run " + describe(values),
          callsFunction()
              ? "define " + function + " with the parameters that the task names"
              : variables.isEmpty()
                  ? "it must take as many arguments as the check gives it, with --args or from its reference"
                  : "code that declares an input variable itself needs a main with no parameters",
          List.of(rejected.diagnostic().message()));
    }
  }

  private Candidate surround(Candidate candidate, List<Integer> values) {
    Language language = candidate.program().language();
    if (callsFunction()) {
      return candidate.followedBy(
          cell(
              values.stream()
                  .map(value -> literal(value, language))
                  .collect(Collectors.joining(", ", function + "(", ")"))));
    }
    if (variables.isEmpty()) {
      return candidate;
    }
    if (!declaresInput(candidate.program())) {
      return candidate.with(assign(candidate.memory(), values));
    }
    // Its declaration would clear a value that came before it.
    String assignments =
        IntStream.range(0, variables.size())
            .mapToObj(at -> assignment(language, at, values))
            .collect(Collectors.joining(" "));
    return candidate.followedBy(cell(assignments + " { main(); }"));
  }

  /** A program declares a variable if it defines that even where nothing has been declared. */
  private boolean declaresInput(Program program) {
    return variables.stream()
        .anyMatch(
            name -> {
              Inputs others =
                  new Inputs("", variables.stream().filter(other -> !other.equals(name)).toList());
              try {
                Program alone = others.declared(program.language()).readCell(program.source());
                alone.check();
                return alone.definitions().stream()
                    .flatMap(memory -> memory.entries().stream())
                    .anyMatch(entry -> entry.name().equals(name) && entry.isVariable());
              } catch (Rejected undeclared) {
                Job.checkpoint();
                return false;
              }
            });
  }

  private Memory assign(Memory before, List<Integer> values) {
    Memory memory = before;
    for (int at = 0; at < variables.size(); at++) {
      Program setter = memory.readCell(cell(assignment(memory.language(), at, values)));
      try {
        setter.check();
      } catch (Rejected rejected) {
        Job.checkpoint();
        throw Rejected.usage(
            Words.quote(variables.get(at))
                + " cannot be a variable in "
                + memory.language().title(),
            "check the names after --inputs");
      }
      memory = memoryAfter(setter).orElseThrow();
    }
    return memory;
  }

  /** What a notebook would remember after a run that nobody sees. */
  static Optional<Memory> memoryAfter(Program program) {
    return program.remember(interpret(program), SilentRun.unwatched(Inputs::interpret));
  }

  private static Store interpret(Program program) {
    try {
      return Engines.prepare(program, Program.INTERPRETER, CompileOptions.PLAIN)
          .execute(new Run(List.of(), CheckRunner.USUAL_LIMITS, text -> {}, Observer.NONE));
    } catch (Rejected rejected) {
      Job.checkpoint();
      throw Failure.because(
          "the program does not get as far as the call",
          rejected.diagnostic(),
          "its items run first, with no arguments, to give its variables their values");
    }
  }

  private String assignment(Language language, int at, List<Integer> values) {
    return language.assignment(variables.get(at), literal(values.get(at), language));
  }

  /** Only subtraction can spell a negative number in every language that has them. */
  private static String literal(int value, Language language) {
    if (value >= 0) {
      return Integer.toString(value);
    }
    if (!language.hasNegativeNumbers()) {
      throw Rejected.usage(language.title() + " has no negative numbers", "give inputs from 0 up");
    }
    return value == Integer.MIN_VALUE ? "(0 - 2147483647 - 1)" : "(0 - " + -value + ")";
  }

  private static Source cell(String text) {
    return Source.of("check", text);
  }
}
