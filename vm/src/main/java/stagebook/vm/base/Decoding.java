package stagebook.vm.base;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;

/** Turns the bytes of a text file into a source, however the file was saved. */
public final class Decoding {
  /** The most characters in a cell, and bytes in a file. */
  public static final int MAX_SOURCE_SIZE = 4_000_000;

  private Decoding() {}

  public static Source decode(String name, byte[] bytes) {
    String text = text(bytes);
    Span start = Span.startOf(name);
    if (text.startsWith("{\\rtf")) {
      throw Rejected.at(start, "this is rich text; save it again as plain text", "");
    }
    if (text.startsWith("%PDF-")) {
      throw Rejected.at(start, "this is a PDF, not text", "");
    }
    if (text.startsWith("{") && text.substring(1).stripLeading().startsWith("\"cells\":")) {
      throw Rejected.at(start, "this is a notebook; open it in Jupyter", "");
    }
    if (text.indexOf('\0') >= 0) {
      throw Rejected.at(start, "this is a binary file, not text", "");
    }
    return Source.of(name, text);
  }

  /** Refuses a text that is too large, before any work is spent on it. */
  public static void checkSize(String name, long size) {
    if (size > MAX_SOURCE_SIZE) {
      throw Rejected.limit(
          Span.startOf(name),
          "this text is longer than the limit of " + Words.count(MAX_SOURCE_SIZE, "character"),
          "this limit is fixed; split the program, or check that this is the text you meant");
    }
  }

  private static String text(byte[] bytes) {
    if (bytes.length >= 2) {
      int mark = (bytes[0] & 0xFF) << 8 | (bytes[1] & 0xFF);
      int longMark = bytes.length < 4 ? 0 : ByteBuffer.wrap(bytes).getInt();
      if (longMark == 0xFFFE0000 || longMark == 0xFEFF) {
        return new String(bytes, Charset.forName("UTF-32"));
      }
      if (mark == 0xFFFE || mark == 0xFEFF) {
        return new String(bytes, StandardCharsets.UTF_16);
      }
      if (looksLikeUtf16(bytes, 1)) {
        return new String(bytes, StandardCharsets.UTF_16LE);
      }
      if (looksLikeUtf16(bytes, 0)) {
        return new String(bytes, StandardCharsets.UTF_16BE);
      }
    }
    return utf8OrWindows(bytes);
  }

  /**
   * Bytes that are not UTF-8 are taken for Windows-1252, one at a time, as a file may have been
   * edited in both. Code is ASCII, so a wrong guess at the code page can spoil only a comment.
   */
  private static String utf8OrWindows(byte[] bytes) {
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer out = CharBuffer.allocate(bytes.length);
    CharsetDecoder decoder = UTF_8.newDecoder();
    while (decoder.decode(in, out, true).isError()) {
      out.put(new String(new byte[] {in.get()}, Charset.forName("windows-1252")));
    }
    return out.flip().toString();
  }

  /** Unmarked UTF-16 is mostly ASCII here, so every other byte is zero. */
  private static boolean looksLikeUtf16(byte[] bytes, int highByte) {
    int ascii = 0;
    for (int at = 0; at + 1 < bytes.length; at += 2) {
      if (bytes[at + highByte] == 0 && bytes[at + 1 - highByte] >= '\t') {
        ascii++;
      }
    }
    return bytes.length % 2 == 0 && ascii * 4L > bytes.length;
  }
}
