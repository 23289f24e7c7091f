/** What a magic is, and what it is given when it runs. Start with {@link Magic}. */
package stagebook.kernel.magic;
