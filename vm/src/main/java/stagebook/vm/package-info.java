/**
 * The machines, and all that they need. Read {@code code} for assembly, then {@code run}, then one
 * of {@code machines}.
 */
package stagebook.vm;
