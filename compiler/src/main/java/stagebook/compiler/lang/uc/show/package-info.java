/** The tree of micro-C, with the names of its course. Start with {@link UcOutline}. */
package stagebook.compiler.lang.uc.show;
