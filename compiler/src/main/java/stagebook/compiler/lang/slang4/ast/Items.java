package stagebook.compiler.lang.slang4.ast;

import java.util.List;
import stagebook.vm.base.Span;

/** The abstract tree of a whole file or cell. */
public record Items(List<Item> list, Span span) {}
