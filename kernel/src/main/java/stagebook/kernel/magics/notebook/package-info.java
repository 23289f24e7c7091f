/** Magics for housekeeping: languages, files, settings and help. Start with {@link LangMagic}. */
package stagebook.kernel.magics.notebook;
