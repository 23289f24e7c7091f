package stagebook.compiler.lang.slang4;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import stagebook.compiler.lang.Languages;
import stagebook.compiler.lang.slang4.ast.Item;
import stagebook.compiler.lang.slang4.ast.Items;
import stagebook.compiler.lang.slang4.random.RandomSlang4;
import stagebook.compiler.lang.slang4.typed.Symbol;
import stagebook.compiler.lang.slang4.typed.Type;
import stagebook.compiler.lang.slang4.typed.TypedItem;
import stagebook.compiler.program.CompileOptions;
import stagebook.compiler.program.Engines;
import stagebook.compiler.program.LinkedProgram;
import stagebook.compiler.program.ModuleProgram;
import stagebook.compiler.program.Program;
import stagebook.vm.base.Diagnostic;
import stagebook.vm.base.Job;
import stagebook.vm.base.Source;
import stagebook.vm.code.ObjectFormat;
import stagebook.vm.link.RelocatableReader;
import stagebook.vm.link.RelocatableWriter;
import stagebook.vm.machines.vsm2.Vsm2;
import stagebook.vm.run.Attempt;
import stagebook.vm.run.HeapOptions;
import stagebook.vm.run.Limits;
import stagebook.vm.run.Observer;
import stagebook.vm.run.Run;

/** Linking changes neither the code of a generated program nor what it does. */
class LinkingAgreesTest {
  private static final int COUNT = Integer.getInteger("random.count", 30);

  @Test
  void oneModuleLinksToWhatItCompilesTo() {
    ObjectFormat format = Vsm2.MACHINE.objectFormat().orElseThrow();
    for (int seed = 0; seed < COUNT; seed++) {
      RandomSlang4 random = RandomSlang4.of(seed);
      CompileOptions options = CompileOptions.PLAIN.withOptimise(seed % 2 == 0);
      new Job()
          .run(
              () -> {
                Program whole =
                    random.level() == Level.THREE
                        ? read(Level.FOUR, cut(random, () -> false).getFirst())
                        : read(random.level(), random.text());
                assertArrayEquals(
                    format.write(Engines.code(whole, Vsm2.MACHINE, options)),
                    format.write(
                        Engines.code(
                            link(List.of(throughFile(whole, options)), options),
                            Vsm2.MACHINE,
                            CompileOptions.PLAIN)),
                    whole.source().text());
              });
    }
  }

  @Test
  void aProgramCutIntoModulesDoesTheSame() {
    int modules = 0;
    for (int seed = 0; seed < COUNT; seed++) {
      // Slang.3 has no classes, whose objects could not be exported.
      RandomSlang4 random = RandomSlang4.of(3L * seed + 1);
      Random dice = new Random(seed);
      modules += new Job().call(() -> compare(random, dice));
    }
    assertTrue(modules > 3 * COUNT, "only " + modules + " modules");
  }

  @Test
  void classesWorkWhereverTheirModuleLies() {
    Program before = read(Level.FOUR, "class A() method m() : int = 1 end; let a = new A()");
    for (int seed = 0; seed < COUNT / 2; seed++) {
      RandomSlang4 random = RandomSlang4.of(3L * seed + 2);
      Program whole = read(Level.FOUR, random.text());
      new Job()
          .run(
              () ->
                  assertEquals(
                      seen(whole, Program.INTERPRETER, random),
                      seen(link(List.of(before, whole), CompileOptions.PLAIN), "vsm2", random),
                      random.text()));
    }
  }

  private static int compare(RandomSlang4 random, Random dice) {
    List<String> texts = cut(random, () -> dice.nextInt(3) == 0);
    List<Program> modules = new ArrayList<>();
    for (String text : texts) {
      Program module = read(Level.FOUR, text);
      CompileOptions options = CompileOptions.PLAIN.withOptimise(dice.nextBoolean());
      modules.add(dice.nextBoolean() ? throughFile(module, options) : module);
    }
    assertEquals(
        seen(read(random.level(), random.text()), Program.INTERPRETER, random),
        seen(link(modules, CompileOptions.PLAIN.withOptimise(dice.nextBoolean())), "vsm2", random),
        String.join("\n-----\n", texts));
    return texts.size();
  }

  /** Each module exports all that it declares, and imports all that earlier ones do. */
  private static List<String> cut(RandomSlang4 random, BooleanSupplier cutHere) {
    Source source = Source.of("whole", RenamingTest.renamed(read(random.level(), random.text())));
    Items tree = new Slang4Parser(new Slang4Lexer(Level.FOUR, source).scan()).parse();
    List<TypedItem> typed = ItemChecker.check(Level.FOUR, tree, Visible.IN_FILE).items();
    List<String> modules = new ArrayList<>();
    StringBuilder heading = new StringBuilder();
    StringBuilder module = new StringBuilder();
    for (int at = 0; at < typed.size(); at++) {
      Item item = tree.list().get(at);
      // An item's span may leave out brackets, so it is taken from semicolon to semicolon.
      int start = source.text().lastIndexOf(';', item.span().start()) + 1;
      int end =
          at + 1 < typed.size()
              ? source.text().lastIndexOf(';', tree.list().get(at + 1).span().start())
              : source.text().length();
      String text = source.text().substring(start, end).strip().replaceFirst(";$", "") + ";\n";
      module.append(item instanceof Item.Let ? "export " : "").append(text);
      heading.append(item instanceof Item.TypeDef ? text : "");
      typed.get(at).declared().forEach(symbol -> heading.append(importOf(symbol)));
      if (at + 1 == typed.size() || (at > 1 && cutHere.getAsBoolean())) {
        modules.add(module.toString());
        module = new StringBuilder(heading);
      }
    }
    return modules;
  }

  private static String importOf(Symbol symbol) {
    if (!symbol.isFunction()) {
      return "import " + symbol.name() + " : " + symbol.type().fullText() + ";\n";
    }
    Type.Arrow type = (Type.Arrow) symbol.type();
    String parameters =
        IntStream.range(0, type.parameters().size())
            .mapToObj(at -> "p" + at + " : " + type.parameters().get(at).fullText())
            .collect(joining(", "));
    return "import " + symbol.name() + "(" + parameters + ") : " + type.result().fullText() + ";\n";
  }

  private static Program read(Level level, String text) {
    return Languages.named(level.key()).readFile(Source.of("random", text));
  }

  private static Program throughFile(Program program, CompileOptions options) {
    byte[] file = RelocatableWriter.write(program.module(options));
    return new ModuleProgram(
        Languages.ofModules(), RelocatableReader.read("m.vsm2r", file, Languages.typesOfModules()));
  }

  private static Program link(List<Program> modules, CompileOptions options) {
    return LinkedProgram.link(modules, options, Languages.typesOfModules());
  }

  private static String seen(Program program, String engine, RandomSlang4 random) {
    StringBuilder printed = new StringBuilder();
    Run run =
        new Run(
            random.arguments(),
            HeapOptions.DEFAULT,
            Limits.NONE,
            printed::append,
            Observer.NONE,
            steps -> {});
    Attempt attempt = Attempt.of(Engines.prepare(program, engine, CompileOptions.PLAIN), run);
    return printed + attempt.stop().map(Diagnostic::message).orElse("");
  }
}
