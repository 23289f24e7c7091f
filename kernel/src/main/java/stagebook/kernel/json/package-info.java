/** Reading and writing JSON, on Jackson's streams. Start with {@link Json}. */
package stagebook.kernel.json;
