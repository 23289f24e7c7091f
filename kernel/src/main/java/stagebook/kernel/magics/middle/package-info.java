/** Magics that show the middle end and register allocation. Start with {@link MiddleMagic}. */
package stagebook.kernel.magics.middle;
