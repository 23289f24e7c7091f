package stagebook.vm.link;

import java.util.Optional;
import stagebook.vm.code.Opcode;
import stagebook.vm.machines.vsm2.Vsm2Op;

/** The two things that a module numbers from 0, and that the linker therefore moves. */
public enum Segment {
  CODE("function", "code base"),
  GLOBALS("variable", "global base");

  private final String symbolKind;
  private final String base;

  Segment(String symbolKind, String base) {
    this.symbolKind = symbolKind;
    this.base = base;
  }

  /** The segment into which an instruction's first operand points, if it points into either. */
  public static Optional<Segment> of(Opcode op) {
    if (op.equals(Vsm2Op.LOADG) || op.equals(Vsm2Op.STOREG)) {
      return Optional.of(GLOBALS);
    }
    return op.targetOperand() == 0 ? Optional.of(CODE) : Optional.empty();
  }

  /** What a symbol that lies in it is called. */
  public String symbolKind() {
    return symbolKind;
  }

  /** What the place is called at which a module's share of it starts. */
  public String base() {
    return base;
  }

  /** A place in it, as listings write that. */
  public String spell(long place) {
    return (this == CODE ? "l" : "") + place;
  }
}
