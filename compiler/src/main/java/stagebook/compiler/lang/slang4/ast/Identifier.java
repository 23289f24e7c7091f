package stagebook.compiler.lang.slang4.ast;

import stagebook.vm.base.Span;

/** A name where it is declared, or a label. */
public record Identifier(String text, Span span) {}
