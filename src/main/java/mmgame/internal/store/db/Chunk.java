package mmgame.internal.store.db;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.zip.CRC32C;
import org.h2.mvstore.DataUtils;
import org.h2.mvstore.MVStoreException;

/**
 * A chunk of an H2 file: whole blocks that are written at once, from a header line to a footer
 * line. H2 checks only those two lines. So mmgame adds a checksum of the rest, called the seal, to
 * the footer of each chunk that it writes. Other H2 clients ignore it.
 *
 * @param seal the checksum, unless another program wrote the chunk
 * @param appended whether it was written at the end of the file, so that everything after it is
 *     newer
 */
public record Chunk(
    long start, long end, long id, long version, OptionalLong seal, boolean appended) {
  public static final int BLOCK = 4096;

  /** The two copies of the file's header come before the first chunk. */
  public static final long FIRST = 2L * BLOCK;

  private static final int FOOTER = 128;
  private static final String MARK = "chunk:";
  private static final int BUFFER = 1 << 18;
  private static final ThreadLocal<ByteBuffer> BUFFERS =
      ThreadLocal.withInitial(() -> ByteBuffer.allocateDirect(BUFFER));

  /** The chunk that starts here, if it has a header and a footer that match. */
  public static Optional<Chunk> at(SharedFile file, long start) throws IOException {
    String line = new String(file.read(start, 1024), ISO_8859_1);
    if (!line.startsWith(MARK) || line.indexOf('\n') < 0) {
      return Optional.empty();
    }
    try {
      Map<String, String> header =
          DataUtils.parseMap(line.substring(0, line.indexOf('\n')).strip());
      long end = start + DataUtils.readHexLong(header, "len", 0) * BLOCK;
      return end <= start
          ? Optional.empty()
          : CheckedLine.parse(file.read(end - FOOTER, FOOTER))
              .filter(
                  footer ->
                      Objects.equals(footer.get("chunk"), header.get("chunk"))
                          && Objects.equals(footer.get("version"), header.get("version")))
              .map(footer -> of(start, end, footer));
    } catch (MVStoreException e) {
      return Optional.empty();
    }
  }

  private static Chunk of(long start, long end, Map<String, String> footer) {
    return new Chunk(
        start,
        end,
        DataUtils.readHexLong(footer, "chunk", 0),
        DataUtils.readHexLong(footer, "version", 0),
        footer.containsKey("crc")
            ? OptionalLong.of(DataUtils.readHexLong(footer, "crc", 0))
            : OptionalLong.empty(),
        footer.containsKey("appended"));
  }

  /** The nearest chunk that starts at or before a position. */
  static Optional<Chunk> before(SharedFile file, long position) throws IOException {
    for (long start = position / BLOCK * BLOCK; start >= FIRST; start -= BLOCK) {
      Optional<Chunk> found =
          isFrame(ByteBuffer.wrap(file.read(start, MARK.length())))
              ? at(file, start)
              : Optional.empty();
      if (found.isPresent()) {
        return found;
      }
    }
    return Optional.empty();
  }

  /** Whether these bytes begin a chunk's header or footer. */
  static boolean isFrame(ByteBuffer bytes) {
    return bytes.remaining() >= MARK.length()
        && ISO_8859_1.decode(bytes.slice().limit(MARK.length())).toString().equals(MARK);
  }

  /** Adds the checksum to the bytes of a chunk that is about to be written at {@code start}. */
  static Chunk seal(ByteBuffer bytes, long start, boolean appended) throws IOException {
    int body = bytes.remaining() - FOOTER;
    byte[] line = new byte[FOOTER];
    bytes.get(bytes.position() + body, line);
    Map<String, String> footer =
        CheckedLine.parse(line)
            .orElseThrow(() -> new IOException("H2 wrote something that is no chunk"));
    CRC32C sum = new CRC32C();
    sum.update(bytes.slice().limit(body));
    footer.put("crc", Long.toHexString(sum.getValue()));
    if (appended) {
      footer.put("appended", "1");
    }
    bytes.put(bytes.position() + body, CheckedLine.format(footer, FOOTER));
    return of(start, start + bytes.remaining(), footer);
  }

  /** Whether its bytes match the checksum. A chunk without a checksum cannot be verified. */
  public boolean isIntact(SharedFile file) throws IOException {
    if (seal.isEmpty()) {
      return true;
    }
    CRC32C sum = new CRC32C();
    ByteBuffer buffer = BUFFERS.get();
    for (long at = start; at < end - FOOTER; at += BUFFER) {
      buffer.clear().limit((int) Math.min(BUFFER, end - FOOTER - at));
      file.fill(buffer, at);
      sum.update(buffer.flip());
    }
    return sum.getValue() == seal.getAsLong();
  }
}
