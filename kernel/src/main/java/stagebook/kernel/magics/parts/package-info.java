/**
 * Magics that take a student's peephole rules and translation schemes. Start with {@link
 * RulesMagic}.
 */
package stagebook.kernel.magics.parts;
