/** Users' files: how they are named, read and written. Start with {@link ProgramFiles}. */
package stagebook.kernel.files;
