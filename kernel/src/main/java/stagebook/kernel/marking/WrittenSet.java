package stagebook.kernel.marking;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import stagebook.vm.base.Span;
import stagebook.vm.base.Words;

/**
 * A set as a student writes it on one line: {@code FIRST(E) = { a, b }}, or just {@code E: a b}.
 *
 * @param label the word before the bracket in lower case, or empty
 * @param owner what the set belongs to
 */
record WrittenSet(String label, String owner, String members) {
  private static final Pattern LINE =
      Pattern.compile(
          "(?:([A-Za-z_-]+)\\s*[(\\[]\\s*(\\S+?)\\s*[)\\]]|(\\S+?))\\s*(?::=|[=:])(.*)");

  static WrittenSet read(Span line, String example) {
    Matcher parts = LINE.matcher(line.code().strip());
    if (!parts.matches()) {
      throw Handwork.slip(line, "this line cannot be read as a set", "write it as " + example);
    }
    boolean labelled = parts.group(1) != null;
    return new WrittenSet(
        labelled ? parts.group(1).toLowerCase(Locale.ROOT) : "",
        parts.group(labelled ? 2 : 3),
        parts.group(4));
  }

  /** The members in a text. Commas and braces are punctuation, unless they are known members. */
  static List<String> members(String typed, Predicate<String> known) {
    String text = typed.strip();
    if (text.length() > 1 && text.startsWith("{") && text.endsWith("}")) {
      text = text.substring(1, text.length() - 1);
    }
    List<String> members = new ArrayList<>();
    for (String word : Words.split(text.replace("∅", ""))) {
      String bare = word.substring(0, word.length() - 1);
      if (known.test(word)) {
        members.add(word);
      } else if (word.endsWith(",") && known.test(unquoted(bare))) {
        members.add(unquoted(bare));
      } else if (known.test(unquoted(word))) {
        members.add(unquoted(word));
      } else {
        members.addAll(Words.split(word.replace(',', ' ')));
      }
    }
    return members;
  }

  /** Names a member that is too many, but only says that one is missing. */
  static void compare(
      Span line, String title, Collection<String> written, Collection<String> right, String noun) {
    Set<String> allowed = new HashSet<>(right);
    for (String member : written) {
      if (!allowed.contains(member)) {
        throw Handwork.slip(line, Words.quote(member) + " does not belong in " + title, "");
      }
    }
    if (!new HashSet<>(written).containsAll(allowed)) {
      throw Handwork.slip(line, title + " lacks a " + noun, "");
    }
  }

  private static String unquoted(String word) {
    return word.matches("'.+'|\".+\"") ? word.substring(1, word.length() - 1) : word;
  }
}
