package stagebook.compiler.middle.ir;

/** An operand of a three-address instruction. */
public sealed interface Atom permits Var, Const {}
