/**
 * The three languages, the {@link Slang4Program} that calls their passes, and what a notebook
 * remembers of them. Start with {@link Slang4Program}.
 */
package stagebook.compiler.lang.slang4.driver;
