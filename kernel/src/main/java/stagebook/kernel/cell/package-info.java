/** Reading a cell into magics and code, and running it. Start with {@link CellRunner}. */
package stagebook.kernel.cell;
