/**
 * The stages of Slang.2 to 4 as shapes. {@link TermText} and {@link BindingText} print a program,
 * for {@link AlphaView}, {@link FreeView} and {@link LiftedView}.
 */
package stagebook.compiler.lang.slang4.show;
