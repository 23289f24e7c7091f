package stagebook.compiler.lang.slang4.ast;

import java.util.List;
import stagebook.vm.base.Span;

/** A list of parameters, which is empty for {@code ()}. Its span has the brackets. */
public record Parameters(List<Parameter> list, Span span) {}
