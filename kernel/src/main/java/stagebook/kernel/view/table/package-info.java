/** Turns any shape into tables, on which every format falls back. Start with {@link Tables}. */
package stagebook.kernel.view.table;
