package stagebook.vm.heap;

import java.util.List;
import java.util.stream.IntStream;
import stagebook.vm.base.Span;
import stagebook.vm.code.ObjectLayout;
import stagebook.vm.code.Tagged;

/** An object of hand-written code, of which only its header is known. */
record PlainLayout(int kind, int size, Span span) implements ObjectLayout {
  static String titleOf(int kind) {
    return kind == Tagged.RF ? "ref" : kind == Tagged.CL ? "closure" : "tuple";
  }

  @Override
  public String title() {
    return titleOf(kind);
  }

  @Override
  public List<String> fields() {
    return IntStream.range(1, size).mapToObj(this::nameOf).toList();
  }

  private String nameOf(int field) {
    return kind == Tagged.RF ? "contents" : kind == Tagged.CL && field == 1 ? "code" : "." + field;
  }
}
