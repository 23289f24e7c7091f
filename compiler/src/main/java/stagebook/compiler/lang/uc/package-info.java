/**
 * The passes that only micro-C has: {@link UcLexer}, {@link UcParser}, and two compilers, {@link
 * NaiveCompiler} and {@link BackwardsCompiler}. The rest are in {@code lang.c}. Start with {@link
 * Templates}.
 */
package stagebook.compiler.lang.uc;
