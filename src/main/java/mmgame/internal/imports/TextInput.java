package mmgame.internal.imports;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;

/** Decodes text as editors and spreadsheets save it: UTF-8, UTF-16 or UTF-32, marked or not. */
public final class TextInput {
  private static final List<Charset> MARKED =
      List.of(
          UTF_8,
          Charset.forName("UTF-32LE"),
          Charset.forName("UTF-32BE"),
          StandardCharsets.UTF_16LE,
          StandardCharsets.UTF_16BE);

  private TextInput() {}

  /** A reader that throws {@link CharacterCodingException} on bytes that are not text. */
  public static Reader open(InputStream in, Charset unmarked) throws IOException {
    PushbackInputStream bytes = new PushbackInputStream(in, 4);
    byte[] head = bytes.readNBytes(4);
    for (Charset charset : MARKED) {
      byte[] mark = "\uFEFF".getBytes(charset);
      if (head.length >= mark.length && Arrays.equals(head, 0, mark.length, mark, 0, mark.length)) {
        bytes.unread(head, mark.length, head.length - mark.length);
        return new InputStreamReader(bytes, charset.newDecoder());
      }
    }
    bytes.unread(head);
    boolean wide =
        head.length == 4
            && (head[0] == 0) != (head[1] == 0)
            && (head[0] == 0 ? head[2] : head[3]) == 0;
    Charset utf16 = wide && head[0] == 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
    return new InputStreamReader(bytes, (wide ? utf16 : unmarked).newDecoder());
  }
}
