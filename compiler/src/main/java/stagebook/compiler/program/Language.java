package stagebook.compiler.program;

import java.util.List;
import stagebook.compiler.syntax.Lexicon;
import stagebook.vm.base.Source;
import stagebook.vm.code.Assembly;
import stagebook.vm.run.Machine;
import stagebook.vm.run.Store;

/** A source language. To add one, implement this and name it in {@code Languages}. */
public interface Language {
  /** The name in {@code --lang}, {@code %lang} and the kernelspec. */
  String name();

  Lexicon lexicon();

  /** The extensions of its source files, without the dot; the usual one first. */
  List<String> extensions();

  /** The machines of its own course, the default one first. */
  List<Machine> machines();

  /** What a notebook remembers of it before any cell has run. */
  Memory emptyMemory();

  /** The name in prose. */
  default String title() {
    return lexicon().title();
  }

  /** The machine that {@code %bytecode} lists by default. */
  default Machine stackMachine() {
    return machines().getLast();
  }

  /** A whole program. No work is done until a stage is asked for. */
  default Program readFile(Source source) {
    return emptyMemory().readCell(source);
  }

  /** How a run of assembly for one of its machines ends. */
  default Ending finishAssembly(Assembly assembly, Store store) {
    return Ending.NOTHING;
  }

  /**
   * A cell that gives a variable a value, which is how a check feeds inputs. C's way by default.
   */
  default String assignment(String variable, String expression) {
    return "int " + variable + "; " + variable + " = " + expression + ";";
  }

  default boolean hasNegativeNumbers() {
    return true;
  }

  /** Whether a run takes its arguments one by one, so that only running tells how many it needs. */
  default boolean readsArgumentsAsItRuns() {
    return false;
  }
}
