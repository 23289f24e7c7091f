package stagebook.compiler.codegen;

import java.util.List;
import stagebook.compiler.language.CompileOptions;
import stagebook.compiler.language.Language;
import stagebook.compiler.language.Program;
import stagebook.compiler.trial.RandomPrograms;
import stagebook.vm.code.Assembly;

/** A language whose code generator for its stack machine students can rewrite as schemes. */
public interface Schematic extends Language {
  List<NodeKind> nodeKinds();

  /** The code of one of its source programs for its stack machine. */
  Assembly generate(Program program, CompileOptions options, Translator translator);

  /** Programs on which to try the given schemes. */
  RandomPrograms randomPrograms(SchemeSet schemes);
}
