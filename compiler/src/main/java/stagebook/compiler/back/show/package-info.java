/**
 * Register allocation, peephole rewriting and linking, as shapes. Start with {@link
 * AllocationView}.
 */
package stagebook.compiler.back.show;
