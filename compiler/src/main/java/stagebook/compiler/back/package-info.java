/**
 * The back end: from the IR to the code of a {@link Target}, and peephole rules for stack code.
 * Start with {@link BackEnd}.
 */
package stagebook.compiler.back;
