package io.kingpost.server.rooms;

import com.google.zxing.WriterException;
import com.google.zxing.qrcode.decoder.ErrorCorrectionLevel;
import com.google.zxing.qrcode.encoder.ByteMatrix;
import com.google.zxing.qrcode.encoder.Encoder;
import java.net.URI;

/**
 * Draws a link as a QR code: black on white in either theme, with the quiet zone that scanners
 * need.
 */
final class QrCode {
  private static final int QUIET_ZONE = 4;

  private QrCode() {}

  static String svg(String url) {
    ByteMatrix modules;
    try {
      modules = Encoder.encode(URI.create(url).toASCIIString(), ErrorCorrectionLevel.M).getMatrix();
    } catch (WriterException e) {
      throw new IllegalArgumentException("Too long for a QR code: " + url, e);
    }
    StringBuilder path = new StringBuilder();
    for (int y = 0; y < modules.getHeight(); y++) {
      for (int x = 0; x < modules.getWidth(); x++) {
        if (modules.get(x, y) == 1) {
          path.append('M')
              .append(x + QUIET_ZONE)
              .append(' ')
              .append(y + QUIET_ZONE)
              .append("h1v1h-1z");
        }
      }
    }
    String side = Integer.toString(modules.getWidth() + 2 * QUIET_ZONE);
    return ("<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"0 0 %1$s %1$s\" shape-rendering=\"crispEdges\" aria-hidden=\"true\">"
            + "<rect width=\"%1$s\" height=\"%1$s\" fill=\"#fff\"/><path fill=\"#000\" d=\"%2$s\"/></svg>")
        .formatted(side, path);
  }
}
