/** Magics that name an answer and check it. Start with {@link ExpectMagic}. */
package stagebook.kernel.magics.checks;
