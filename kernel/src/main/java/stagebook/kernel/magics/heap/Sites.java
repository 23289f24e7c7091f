package stagebook.kernel.magics.heap;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import stagebook.compiler.program.Program;
import stagebook.compiler.shape.HeapScene.Site;
import stagebook.vm.base.Span;
import stagebook.vm.code.ObjectLayout;
import stagebook.vm.heap.HeapSurvey;
import stagebook.vm.run.Snapshot;

/** Names the constructs that allocate, from the numbers in objects' headers. */
final class Sites {
  private final Program program;
  private final Map<Integer, Site> byNumber = new HashMap<>();

  Sites(Program program) {
    this.program = program;
  }

  Site of(HeapSurvey heap, int object) {
    return byNumber.computeIfAbsent(heap.site(object), site -> named(heap.layout(object), site));
  }

  /** That of the object which the machine is asking for at an instruction. */
  Site requesting(HeapSurvey heap, int site) {
    return byNumber.computeIfAbsent(site, key -> named(heap.requested(), site));
  }

  private Site named(ObjectLayout layout, int site) {
    Span span = layout.span();
    String place =
        span.isNone() ? "instruction " + site : program.nameOfLine(span.source(), span.line());
    List<String> fields = layout.fields().stream().limit(Snapshot.MAX_WORDS).toList();
    return new Site(layout.title(), fields, place, span);
  }
}
