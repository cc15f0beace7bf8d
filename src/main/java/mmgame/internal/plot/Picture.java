package mmgame.internal.plot;

import java.awt.Graphics2D;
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
    } catch (LinkageError | InternalError e) {
      throw noFonts(e);
    } catch (RuntimeException e) {
      throw String.valueOf(e.getMessage()).contains("Fontconfig") ? noFonts(e) : e;
    }
  }

  private static FailureException noFonts(Throwable cause) {
    return new FailureException(
        "This Java cannot draw text, which PNG and SVG need. Install fontconfig, HarfBuzz and a"
            + " font; on Debian: apt install fontconfig libharfbuzz0b fonts-dejavu-core.",
        cause);
  }
}
