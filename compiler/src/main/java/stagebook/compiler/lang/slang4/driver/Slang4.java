package stagebook.compiler.lang.slang4.driver;

import java.util.List;
import stagebook.compiler.lang.slang4.Level;
import stagebook.compiler.lang.slang4.Slang4Lexer;
import stagebook.compiler.program.Language;
import stagebook.compiler.program.Memory;
import stagebook.compiler.program.Program;
import stagebook.compiler.syntax.Lexicon;
import stagebook.vm.base.Source;
import stagebook.vm.machines.vsm2.Vsm2;
import stagebook.vm.run.Machine;

/** Slang.2, Slang.3 or Slang.4, from the second half of Timothy Griffin's Cambridge course. */
public record Slang4(Level level) implements Language {
  @Override
  public String name() {
    return level.key();
  }

  @Override
  public Lexicon lexicon() {
    return Slang4Lexer.lexicon(level);
  }

  @Override
  public List<String> extensions() {
    return List.of(level.key());
  }

  @Override
  public List<Machine> machines() {
    return List.of(Vsm2.MACHINE);
  }

  @Override
  public Memory emptyMemory() {
    return Slang4Memory.empty(this);
  }

  @Override
  public Program readFile(Source source) {
    return Slang4Program.read(Slang4Memory.empty(this), source, Slang4Program.Reading.FILE);
  }

  @Override
  public String assignment(String variable, String expression) {
    return "let " + variable + " = " + expression;
  }

  @Override
  public boolean readsArgumentsAsItRuns() {
    return true;
  }
}
