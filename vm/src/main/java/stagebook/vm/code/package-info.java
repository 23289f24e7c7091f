/**
 * What all instruction sets share: assembly, the assembler, calling conventions and object files.
 * Start with {@link Assembler}.
 */
package stagebook.vm.code;
