package mmgame.internal.shell.prompt;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mmgame.internal.game.Words;
import mmgame.internal.game.selection.Catalog;
import mmgame.internal.shell.interpreter.CommandRegistry;
import mmgame.internal.store.db.Names;
import mmgame.internal.table.Escape;
import org.jline.reader.LineReader;
import org.jline.reader.impl.DefaultHighlighter;
import org.jline.utils.AttributedString;
import org.jline.utils.AttributedStringBuilder;
import org.jline.utils.AttributedStyle;

/** Colours the line as it is typed. */
final class Highlighting extends DefaultHighlighter {
  private static final Pattern TOKEN =
      Pattern.compile(
          "(?<option>--[a-z]++)|(?<comment>(?:#|--)[^\\n"
              + "]*+)|(?<text>'[^']*+'?|\"[^\"]*+\"?)|(?<number>\\d*+d\\d++(?:k[hl]\\d++)?+\\b(?!=)|\\d[\\d._]*+(?:e-?\\d++)?)|\\w++");
  private static final Set<String> GAME_WORDS =
      Stream.of(Words.GRAMMAR, Words.forms(), List.of("by"))
          .flatMap(List::stream)
          .flatMap(phrase -> Arrays.stream(phrase.split(" ", -1)))
          .collect(Collectors.toSet());

  @Override
  public AttributedString highlight(LineReader reader, String buffer) {
    // The default marks search matches and selections, and spells out control characters.
    if (reader.getSearchTerm() != null
        || reader.getRegionActive() != LineReader.RegionType.NONE
        || !buffer.equals(Escape.lines(buffer))) {
      return super.highlight(reader, buffer);
    }
    AttributedStringBuilder line = new AttributedStringBuilder();
    Matcher token = TOKEN.matcher(buffer);
    int done = 0;
    while (token.find()) {
      line.append(buffer, done, token.start());
      line.styled(style(token, startsLine(buffer, token.start())), token.group());
      done = token.end();
    }
    return line.append(buffer, done, buffer.length()).toAttributedString();
  }

  /** Whether only space stands between this place and the start of a line or a semicolon. */
  private static boolean startsLine(String buffer, int place) {
    int before = place - 1;
    while (before >= 0 && " \t".indexOf(buffer.charAt(before)) >= 0) {
      before--;
    }
    return before < 0 || ";\n".indexOf(buffer.charAt(before)) >= 0;
  }

  private static AttributedStyle style(Matcher token, boolean startsLine) {
    AttributedStyle plain = AttributedStyle.DEFAULT;
    String word = token.group().toLowerCase(Locale.ROOT);
    if (token.group("option") != null) {
      return plain.foreground(AttributedStyle.YELLOW);
    }
    if (token.group("comment") != null) {
      return plain.faint();
    }
    if (token.group("text") != null || Catalog.shipped().games().containsKey(word)) {
      return plain.foreground(AttributedStyle.GREEN);
    }
    if (token.group("number") != null) {
      return plain.foreground(AttributedStyle.CYAN);
    }
    boolean keyword =
        (startsLine && CommandRegistry.find(word).isPresent())
            || GAME_WORDS.contains(word)
            || Names.isSqlWord(word);
    return keyword ? plain.bold().foreground(AttributedStyle.BLUE) : plain;
  }
}
