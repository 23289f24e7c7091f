/**
 * Random Minila programs, to test students' code generators and our own. Start with {@link
 * RandomMinila}.
 */
package stagebook.compiler.lang.minila.random;
