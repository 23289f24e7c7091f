/** Joins the protocol to a workspace. Start with {@link NotebookBackend}. */
package stagebook.kernel.jupyter;
