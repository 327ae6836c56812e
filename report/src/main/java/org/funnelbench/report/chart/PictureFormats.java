package org.funnelbench.report.chart;

import de.erichseifert.vectorgraphics2d.VectorGraphics2D;
import de.erichseifert.vectorgraphics2d.svg.SVGProcessor;
import de.erichseifert.vectorgraphics2d.util.PageSize;
import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2D;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;

/** Encodes a picture. The same picture always gives the same bytes. */
final class PictureFormats {
  private PictureFormats() {}

  static void png(Picture picture, int pixelsPerPoint, OutputStream out) throws IOException {
    BufferedImage image =
        new BufferedImage(
            picture.width() * pixelsPerPoint,
            picture.height() * pixelsPerPoint,
            BufferedImage.TYPE_3BYTE_BGR);
    Graphics2D graphics = image.createGraphics();
    graphics.scale(pixelsPerPoint, pixelsPerPoint);
    picture.paint(graphics);
    graphics.dispose();
    try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
      ImageIO.write(image, "png", stream);
    }
  }

  static void svg(Picture picture, OutputStream out) throws IOException {
    VectorGraphics2D graphics = new VectorGraphics2D();
    picture.paint(graphics);
    new SVGProcessor()
        .getDocument(graphics.getCommands(), new PageSize(picture.width(), picture.height()))
        .writeTo(out);
  }

  static void pdf(Picture picture, OutputStream out) throws IOException {
    try (PDDocument document = new PDDocument()) {
      PDPage page = new PDPage(new PDRectangle(picture.width(), picture.height()));
      document.addPage(page);
      // PDFBox would otherwise derive the file's identifier from the clock.
      document.setDocumentId(0L);
      PdfBoxGraphics2D graphics = new PdfBoxGraphics2D(document, picture.width(), picture.height());
      picture.paint(graphics);
      graphics.dispose();
      try (PDPageContentStream content = new PDPageContentStream(document, page)) {
        content.drawForm(graphics.getXFormObject());
      }
      document.save(out);
    }
  }
}
