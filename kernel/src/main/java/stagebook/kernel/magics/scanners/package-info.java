/**
 * Magics that read token rules and show their automata and scans. Start with {@link RegexMagic}.
 */
package stagebook.kernel.magics.scanners;
