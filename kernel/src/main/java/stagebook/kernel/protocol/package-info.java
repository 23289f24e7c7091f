/**
 * The Jupyter protocol and its five sockets. It knows no compiler. Start with {@link KernelServer}.
 */
package stagebook.kernel.protocol;
