/** The tree and symbols of either C, as shapes. Start with {@link COutline}. */
package stagebook.compiler.lang.c.show;
