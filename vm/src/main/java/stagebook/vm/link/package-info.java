/**
 * Separate compilation for {@code vsm2}: the {@link Relocatable} object, its file, and the linker.
 * Start with {@link Linker}.
 */
package stagebook.vm.link;
