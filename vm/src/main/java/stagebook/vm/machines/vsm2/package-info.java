/**
 * The stack machine of Slang.2 to 4, with tagged words, calls, handlers and a heap. Start with
 * {@link Vsm2Op}.
 */
package stagebook.vm.machines.vsm2;
