/**
 * From a cell or a command line to what the user sees. Start with {@code cell}, which runs a cell.
 */
package stagebook.kernel;
