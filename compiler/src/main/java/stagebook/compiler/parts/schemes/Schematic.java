package stagebook.compiler.parts.schemes;

import java.util.List;
import stagebook.compiler.parts.random.RandomPrograms;
import stagebook.compiler.program.CompileOptions;
import stagebook.compiler.program.Language;
import stagebook.compiler.program.Program;
import stagebook.vm.code.Assembly;

/** A language whose code generator for its stack machine students can rewrite as schemes. */
public interface Schematic extends Language {
  List<NodeKind> nodeKinds();

  /** The code of one of its source programs for its stack machine. */
  Assembly generate(Program program, CompileOptions options, Translator translator);

  /** Programs on which to try the given schemes. */
  RandomPrograms randomPrograms(SchemeSet schemes);
}
