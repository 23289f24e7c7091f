package stagebook.compiler.lang.slang4.ast;

import stagebook.vm.base.Span;

/** A named function, or a method. Its span starts at its name. */
public record FunctionDef(
    Identifier name, Parameters parameters, TypeExpr result, Expr body, Span span) {}
