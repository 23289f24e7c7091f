/**
 * Register allocation by graph colouring, with spilling, for any target. Start with {@link
 * RegisterAllocator}.
 */
package stagebook.compiler.back.regalloc;
