/**
 * The languages. Each package holds a language's passes. Below it, {@code driver} lists them and
 * keeps what a notebook remembers, {@code show} makes tables and trees, {@code advice} explains
 * slips, and {@code random} makes test programs. Start with {@link Languages}.
 */
package stagebook.compiler.lang;
