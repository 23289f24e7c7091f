/** Register allocation and peephole rewriting, as shapes. Start with {@link AllocationView}. */
package stagebook.compiler.back.show;
