/** The command line, a class to each command. Start with {@link Main}. */
package stagebook.kernel.cli;
