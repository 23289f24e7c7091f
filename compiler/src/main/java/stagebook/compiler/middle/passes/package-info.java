/**
 * The optimiser: constant folding, dead code and the rest, one to a file. Each has before-and-after
 * cases in {@code compiler/src/test/cases}. Start with {@link Passes}.
 */
package stagebook.compiler.middle.passes;
