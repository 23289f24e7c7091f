/**
 * Random Slang programs, to test students' code generators and our own. Start with {@link
 * RandomSlang}.
 */
package stagebook.compiler.lang.slang.random;
