package stagebook.compiler.lang;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import stagebook.compiler.lang.microc.driver.MicroC;
import stagebook.compiler.lang.minila.driver.Minila;
import stagebook.compiler.lang.slang.driver.Slang;
import stagebook.compiler.lang.slang4.Level;
import stagebook.compiler.lang.slang4.Signatures;
import stagebook.compiler.lang.slang4.driver.Slang4;
import stagebook.compiler.lang.uc.driver.Uc;
import stagebook.compiler.program.Language;
import stagebook.vm.base.NearMiss;
import stagebook.vm.base.Rejected;
import stagebook.vm.base.Words;
import stagebook.vm.link.TypeTexts;
import stagebook.vm.run.Machine;

/** The languages, and through them the machines. */
public final class Languages {
  /** In the order of the course. */
  public static final List<Language> ALL =
      List.of(
          new Slang(),
          new Slang4(Level.TWO),
          new Slang4(Level.THREE),
          new Slang4(Level.FOUR),
          new MicroC(),
          new Uc(),
          new Minila());

  /** Those that have a kernelspec. A notebook reaches the others by {@code %lang}. */
  public static final List<Language> STARTING =
      ALL.stream().filter(language -> !(language instanceof Slang4)).toList();

  private Languages() {}

  public static List<String> names() {
    return ALL.stream().map(Language::name).toList();
  }

  public static Language named(String name) {
    return find(name).orElseThrow(() -> unknown("language", name, names()));
  }

  /** The language with this name, title or extension: {@code uc}, {@code micro-C} or {@code c}. */
  public static Optional<Language> find(String name) {
    return ALL.stream()
        .filter(language -> language.name().equalsIgnoreCase(name))
        .findFirst()
        .or(() -> ALL.stream().filter(language -> isAlsoCalled(language, name)).findFirst());
  }

  private static boolean isAlsoCalled(Language language, String name) {
    // Only its hyphen tells micro-C from MicroC.
    return language
            .title()
            .replace(".", "")
            .equalsIgnoreCase(name.replaceAll("[._-](?=[0-9])", "").replace('_', '-'))
        || language.extensions().contains(name.toLowerCase(Locale.ROOT));
  }

  public static List<Machine> machines() {
    return ALL.stream().flatMap(language -> language.machines().stream()).distinct().toList();
  }

  public static List<String> machineNames() {
    return machines().stream().map(Machine::name).toList();
  }

  public static Machine machine(String name) {
    return machines().stream()
        .filter(machine -> machine.name().equalsIgnoreCase(name))
        .findFirst()
        .orElseThrow(() -> unknown("machine", name, machineNames()));
  }

  /** The language whose course a machine comes from. */
  public static Language of(Machine machine) {
    return ALL.stream()
        .filter(language -> language.machines().contains(machine))
        .findFirst()
        .orElseThrow();
  }

  /** The language whose modules {@code .vsm2r} files hold. */
  public static Language ofModules() {
    return named(Level.FOUR.key());
  }

  /** How the linker compares the types of its symbols. */
  public static TypeTexts typesOfModules() {
    return new Signatures();
  }

  private static Rejected unknown(String kind, String name, List<String> known) {
    return Rejected.usage(
        "there is no " + kind + " called " + Words.quote(name),
        NearMiss.of(name, known).map(near -> "did you mean " + near + "? Or ").orElse("")
            + "choose "
            + Words.list(known, "or"));
  }
}
