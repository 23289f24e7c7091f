package stagebook.kernel.workspace;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SequencedMap;
import java.util.function.Supplier;
import stagebook.compiler.program.Language;
import stagebook.compiler.program.Memory;
import stagebook.compiler.syntax.StateLimit;
import stagebook.vm.base.Decoding;
import stagebook.vm.base.Diagnostic;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Source;
import stagebook.vm.base.Span;
import stagebook.vm.run.HeapOptions;
import stagebook.vm.run.Limits;

/** All that a notebook remembers from one cell to the next. */
public final class Workspace {
  private final Host host;
  private final Language startingLanguage;
  private final Path folder;

  private Language language;
  private Source cell = Source.of(Source.CELL, "");
  private Map<String, Memory> memories = new HashMap<>();
  private Map<Setting, Long> settings = new EnumMap<>(Setting.class);

  // Each slot holds its value, or the Diagnostic of the cell that failed to give it one. The slot
  // that was filled last comes last.
  private SequencedMap<Slot<?>, Object> kept = new LinkedHashMap<>();

  private Map<String, Answer> answers = new HashMap<>();

  /** An empty workspace, whose file names are relative to {@code folder}. */
  public Workspace(Host host, Language startingLanguage, Path folder) {
    this.host = host;
    this.startingLanguage = startingLanguage;
    this.language = startingLanguage;
    this.folder = folder;
  }

  public Host host() {
    return host;
  }

  public Path folder() {
    return folder;
  }

  public Language language() {
    return language;
  }

  /** Says which cell is running. Messages then place all other cells' code in an earlier cell. */
  public void startCell(Source source) {
    cell.becomeEarlier();
    cell = source;
  }

  public void switchTo(Language chosen) {
    language = chosen;
  }

  public Memory memory(Language of) {
    Memory memory = memories.get(of.name());
    return memory == null ? of.emptyMemory() : memory;
  }

  public void remember(Memory memory) {
    memories.put(memory.language().name(), memory);
  }

  public long setting(Setting setting) {
    return settings.getOrDefault(setting, setting.initial(host));
  }

  public void set(Setting setting, long value) {
    settings.put(setting, value);
  }

  /** The limits of a plain run. */
  public Limits limits() {
    return new Limits(
        setting(Setting.STEPS), setting(Setting.OUTPUT), setting(Setting.SECONDS), host.advice());
  }

  /** The limits of a run that a view makes, which holds the output in memory. */
  public Limits viewLimits() {
    boolean tighter = setting(Setting.VIEW_STEPS) < setting(Setting.STEPS);
    long output =
        setting(Setting.OUTPUT) == Limits.UNLIMITED
            ? Decoding.MAX_SOURCE_SIZE
            : setting(Setting.OUTPUT);
    return new Limits(
        setting(tighter ? Setting.VIEW_STEPS : Setting.STEPS),
        output,
        setting(Setting.SECONDS),
        host.advice(),
        tighter ? Setting.VIEW_STEPS.key() : Setting.STEPS.key());
  }

  /** The heap of a run whose options say nothing of it. */
  public HeapOptions heap() {
    return new HeapOptions(HeapOptions.DEFAULT.collector(), (int) setting(Setting.HEAP), false);
  }

  /** The limit on a scanner's or a parser's automaton. */
  public StateLimit stateLimit() {
    return new StateLimit(setting(Setting.STATES), host.advice(Setting.STATES));
  }

  /**
   * Fills a slot. If {@code make} fails the slot says so, and never falls back on an older value.
   */
  public <T> T keep(Slot<T> slot, Supplier<T> make) {
    // Stands if 'make' runs out of stack or memory.
    fail(slot, Diagnostic.error(Span.NONE, "it could not be read", ""));
    try {
      T value = make.get();
      kept.putLast(slot, value);
      return value;
    } catch (Rejected rejected) {
      fail(slot, rejected.diagnostic());
      throw rejected;
    }
  }

  public void fail(Slot<?> slot, Diagnostic why) {
    kept.putLast(slot, why);
  }

  /** What a slot holds; an error if it is empty or its last cell failed. */
  public <T> T get(Slot<T> slot) {
    return switch (kept.get(slot)) {
      case null -> throw Rejected.usage("there is no current " + slot.noun(), slot.advice());
      case Diagnostic why -> throw didNotCompile(slot, why);
      case Object value -> slot.type().cast(value);
    };
  }

  public <T> Optional<T> find(Slot<T> slot) {
    return Optional.ofNullable(kept.get(slot))
        .filter(slot.type()::isInstance)
        .map(slot.type()::cast);
  }

  /** The content of whichever of these slots was filled last. */
  public Optional<Answer> latest(List<Slot<?>> slots) {
    return kept.reversed().entrySet().stream()
        .filter(entry -> slots.contains(entry.getKey()))
        .findFirst()
        .map(entry -> new Answer(entry.getKey(), entry.getValue()));
  }

  /** Makes an answer the current one of its kind. */
  public void restore(Answer answer) {
    kept.putLast(answer.slot(), answer.content());
  }

  public void name(String name, Answer answer) {
    answers.put(name, answer);
  }

  public Optional<Answer> answer(String name) {
    return Optional.ofNullable(answers.get(name));
  }

  public List<String> answerNames() {
    return answers.keySet().stream().sorted().toList();
  }

  public static Rejected didNotCompile(Slot<?> slot, Diagnostic why) {
    if (why.kind() == Diagnostic.Kind.CHECK) {
      return new Rejected(Diagnostic.of(why.kind(), Span.NONE, why.message(), why.hint()));
    }
    if (why.cause() == Diagnostic.Cause.NOT_LINKED || why.cause() == Diagnostic.Cause.NOT_LOADED) {
      String magic = why.cause() == Diagnostic.Cause.NOT_LINKED ? "%link" : "%load";
      return new Rejected(
          Diagnostic.of(
                  Diagnostic.Kind.USAGE,
                  Span.NONE,
                  "there is no current program, because the last " + magic + " failed",
                  "mend that, and run the " + magic + " again")
              .withNotes(List.of(why.message())));
    }
    return didNotCompile("the current " + slot.noun(), "mend its cell and run it again", why);
  }

  /** The error for a use of {@code what}, which another cell failed to make. */
  public static Rejected didNotCompile(String what, String hint, Diagnostic why) {
    String place = why.span().isNone() ? "" : "line " + why.span().line() + ": ";
    Diagnostic diagnostic =
        Diagnostic.of(Diagnostic.Kind.USAGE, Span.NONE, what + " did not compile", hint);
    return new Rejected(diagnostic.withNotes(List.of(place + why.message())));
  }

  /** Forgets everything, and restores the starting language and settings. */
  public void reset() {
    language = startingLanguage;
    memories.clear();
    settings.clear();
    kept.clear();
    answers.clear();
  }

  /** Does some work, and then undoes every change that it made here. */
  public void withoutChange(Runnable work) {
    Language oldLanguage = language;
    Map<String, Memory> oldMemories = new HashMap<>(memories);
    Map<Setting, Long> oldSettings = new EnumMap<>(settings);
    SequencedMap<Slot<?>, Object> oldKept = new LinkedHashMap<>(kept);
    Map<String, Answer> oldAnswers = new HashMap<>(answers);
    try {
      work.run();
    } finally {
      language = oldLanguage;
      memories = oldMemories;
      settings = oldSettings;
      kept = oldKept;
      answers = oldAnswers;
    }
  }
}
