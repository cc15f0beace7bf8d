package mmgame.internal.plot;

import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.font.FontRenderContext;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Locale;
import javax.imageio.ImageIO;
import mmgame.internal.fault.FailureException;
import org.knowm.xchart.VectorGraphicsEncoder;

/** The kinds of image file. They need no display. */
public enum Picture {
  PNG,
  SVG;

  /** PNG has this many pixels to a point: 300 dpi across a page. */
  private static final double SCALE = 2.5;

  public String extension() {
    return name().toLowerCase(Locale.ROOT);
  }

  public byte[] render(Figure figure) {
    System.setProperty("java.awt.headless", "true");
    checkFonts();
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      if (this == SVG) {
        VectorGraphicsEncoder.saveVectorGraphic(
            Charts.of(figure), bytes, VectorGraphicsEncoder.VectorGraphicsFormat.SVG);
      } else {
        BufferedImage image =
            new BufferedImage(
                (int) (SCALE * Charts.WIDTH),
                (int) (SCALE * Charts.HEIGHT),
                BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = image.createGraphics();
        graphics.scale(SCALE, SCALE);
        Charts.of(figure).paint(graphics, Charts.WIDTH, Charts.HEIGHT);
        ImageIO.setUseCache(false);
        ImageIO.write(image, "png", bytes);
      }
      return bytes.toByteArray();
    } catch (IOException e) {
      throw FailureException.cannot("draw the figure", e);
    }
  }

  /** Java fails in several ways where it has no fonts, so they are tried before anything else. */
  private static void checkFonts() {
    try {
      new Font(Font.SANS_SERIF, Font.PLAIN, 12)
          .getStringBounds("a", new FontRenderContext(null, true, true));
    } catch (LinkageError | InternalError | RuntimeException e) {
      throw noFonts(e);
    }
  }

  private static FailureException noFonts(Throwable cause) {
    return new FailureException(
        "This Java cannot draw text, which PNG and SVG need. Install fontconfig, HarfBuzz and a"
            + " font; on Debian: apt install fontconfig libharfbuzz0b fonts-dejavu-core.",
        cause);
  }
}
