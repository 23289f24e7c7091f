package stagebook.compiler.back.template;

import java.util.List;
import stagebook.vm.base.Span;
import stagebook.vm.code.Opcode;

/**
 * One item in a stretch of code with blanks: a side of a peephole rule, or a translation scheme.
 */
public sealed interface Template {
  Span span();

  /** A label, which names whatever instruction comes next. */
  record Label(String name, Span span) implements Template {}

  /** An instruction of the machine. */
  record Exact(Opcode op, List<Formula> operands, Span span) implements Template {}

  /** A name that stands for code: in a rule any one instruction, in a scheme a child's code. */
  record Hole(String name, Span span) implements Template {}
}
