package stagebook.vm.code;

import java.util.List;
import stagebook.vm.base.Span;

/** What the source program calls a heap object and its fields, as a debugger would know it. */
public interface ObjectLayout {
  /** Such as "ref", "inr", "closure of add" or "Box". */
  String title();

  /** A name for each word after the header. */
  List<String> fields();

  /** The construct that allocates it. */
  Span span();
}
