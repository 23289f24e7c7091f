/**
 * Generated programs, which can be cut down to a small counter-example. Start with {@link
 * RandomPrograms}.
 */
package stagebook.compiler.parts.random;
