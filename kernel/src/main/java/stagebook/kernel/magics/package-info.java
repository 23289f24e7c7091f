/** The magics, a package to each topic, and the list of them. Start with {@link Magics}. */
package stagebook.kernel.magics;
