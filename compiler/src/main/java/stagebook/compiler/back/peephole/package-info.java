/**
 * The peephole optimiser of the stack machines. The built-in rules are the {@code .rules} files
 * among this package's resources. Start with {@link RuleSet}.
 */
package stagebook.compiler.back.peephole;
