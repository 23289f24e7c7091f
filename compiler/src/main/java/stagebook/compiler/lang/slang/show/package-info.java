/** Slang's tree, symbols and normal form, as shapes. Start with {@link SlangOutline}. */
package stagebook.compiler.lang.slang.show;
