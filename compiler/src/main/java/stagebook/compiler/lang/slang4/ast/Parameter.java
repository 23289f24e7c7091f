package stagebook.compiler.lang.slang4.ast;

/** {@code NAME : type}, among parameters or in the type of a record. */
public record Parameter(Identifier name, TypeExpr type) {}
