package stagebook.kernel.excerpt;

import stagebook.vm.base.Span;
import stagebook.vm.code.Origin;

/** A program as numbered parts. */
public interface Division {
  /** The number of what is in no part. */
  int NOWHERE = -1;

  /** The part in which a span starts. The span may be {@link Span#NONE}. */
  int partOf(Span span);

  /** The part that an instruction belongs to. */
  default int partOf(Origin origin) {
    return partOf(origin.span());
  }

  /** The part that holds both ends of a construct. */
  default int partAround(Span span) {
    int part = partOf(span);
    Span last = new Span(span.source(), Math.max(span.start(), span.end() - 1), span.end());
    return part == partOf(last) ? part : NOWHERE;
  }
}
