package stagebook.kernel.magics;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import stagebook.compiler.lang.Languages;
import stagebook.kernel.magic.Magic;
import stagebook.kernel.magics.checks.AnswerMagic;
import stagebook.kernel.magics.checks.AssertMagic;
import stagebook.kernel.magics.checks.EquivMagic;
import stagebook.kernel.magics.checks.ExpectMagic;
import stagebook.kernel.magics.checks.NameMagic;
import stagebook.kernel.magics.checks.TodoMagic;
import stagebook.kernel.magics.checks.VerifyMagic;
import stagebook.kernel.magics.frames.FramesMagic;
import stagebook.kernel.magics.grammar.DeriveMagic;
import stagebook.kernel.magics.grammar.FirstMagic;
import stagebook.kernel.magics.grammar.GrammarMagic;
import stagebook.kernel.magics.grammar.Ll1Magic;
import stagebook.kernel.magics.grammar.LrMagic;
import stagebook.kernel.magics.grammar.ParseMagic;
import stagebook.kernel.magics.grammar.TransformMagic;
import stagebook.kernel.magics.heap.GcMagic;
import stagebook.kernel.magics.heap.HeapMagic;
import stagebook.kernel.magics.middle.MiddleMagic;
import stagebook.kernel.magics.notebook.ConfigMagic;
import stagebook.kernel.magics.notebook.HelpMagic;
import stagebook.kernel.magics.notebook.LangMagic;
import stagebook.kernel.magics.notebook.LanguageCellMagic;
import stagebook.kernel.magics.notebook.LoadMagic;
import stagebook.kernel.magics.notebook.ResetMagic;
import stagebook.kernel.magics.notebook.SaveMagic;
import stagebook.kernel.magics.notebook.VarsMagic;
import stagebook.kernel.magics.parts.CodegenMagic;
import stagebook.kernel.magics.parts.RulesMagic;
import stagebook.kernel.magics.runs.CompareMagic;
import stagebook.kernel.magics.runs.ProfileMagic;
import stagebook.kernel.magics.runs.RunMagic;
import stagebook.kernel.magics.runs.StepMagic;
import stagebook.kernel.magics.runs.TraceMagic;
import stagebook.kernel.magics.scanners.AutomatonMagic;
import stagebook.kernel.magics.scanners.RegexMagic;
import stagebook.kernel.magics.scanners.ScanMagic;
import stagebook.kernel.magics.stages.AsmMagic;
import stagebook.kernel.magics.stages.LinkMagic;
import stagebook.kernel.magics.stages.ListingMagic;
import stagebook.kernel.magics.stages.ObjectMagic;
import stagebook.kernel.magics.stages.PeepholeMagic;
import stagebook.kernel.magics.stages.PipelineMagic;
import stagebook.kernel.magics.stages.StageMagic;

/** The magics, in the order in which help lists them within each topic. */
public final class Magics {
  private static final Map<String, Magic> BY_NAME = new LinkedHashMap<>();

  static {
    // Front end.
    StageMagic.ALL.forEach(Magics::add);

    // Middle end.
    MiddleMagic.ALL.forEach(Magics::add);

    // Machine code.
    ListingMagic.ALL.forEach(Magics::add);
    add(new ObjectMagic());
    add(new PipelineMagic());
    add(new PeepholeMagic());
    add(new LinkMagic());
    add(new AsmMagic());

    // Runs.
    add(new RunMagic());
    add(new TraceMagic());
    add(new StepMagic());
    add(new ProfileMagic());
    add(new CompareMagic());
    add(new FramesMagic());
    add(new HeapMagic());
    add(new GcMagic());

    // Grammars.
    add(new GrammarMagic());
    add(new FirstMagic());
    add(new Ll1Magic());
    add(new LrMagic());
    add(new ParseMagic());
    add(new DeriveMagic());
    add(new TransformMagic());

    // Scanners.
    add(new RegexMagic());
    add(AutomatonMagic.nfa());
    add(AutomatonMagic.dfa());
    add(new ScanMagic());

    // Students' compiler parts.
    add(new CodegenMagic());
    add(new RulesMagic());

    // Checks.
    add(new NameMagic());
    add(new TodoMagic());
    add(new AnswerMagic());
    add(new ExpectMagic());
    add(new EquivMagic());
    add(new AssertMagic());
    add(new VerifyMagic());

    // The notebook.
    add(new LangMagic());
    Languages.ALL.forEach(language -> add(new LanguageCellMagic(language)));
    add(new LoadMagic());
    add(new SaveMagic());
    add(new VarsMagic());
    add(new ResetMagic());
    add(new ConfigMagic());
    add(new HelpMagic(Magics::all));
  }

  private Magics() {}

  public static List<Magic> all() {
    return List.copyOf(BY_NAME.values());
  }

  public static List<String> names() {
    return List.copyOf(BY_NAME.keySet());
  }

  public static Optional<Magic> find(String name) {
    return Optional.ofNullable(BY_NAME.get(name));
  }

  private static void add(Magic magic) {
    BY_NAME.put(magic.manual().name(), magic);
  }
}
