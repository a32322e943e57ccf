package org.optoboard.editor.panels;

import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageDataProvider;
import org.eclipse.swt.graphics.PaletteData;
import org.optoboard.editor.paint.Colours;
import org.optoboard.model.board.Element;
import org.optoboard.model.board.Layer;
import org.optoboard.model.schema.Schema;
import org.osgi.framework.FrameworkUtil;

/** The editor's icons. */
public final class Icons {
  private Icons() {}

  /** The icon with a name; those of elements are named as in the file. */
  public static ImageDescriptor named(String name) {
    return ImageDescriptor.createFromURL(
        FrameworkUtil.getBundle(Icons.class).getEntry("icons/" + name + ".svg"));
  }

  /** The icon of an element. */
  static ImageDescriptor of(Element element) {
    return element instanceof Layer layer
        ? swatch(Colours.of(layer))
        : named(Schema.tag(element.eClass()));
  }

  /** A square of a colour. */
  static ImageDescriptor swatch(int rgb) {
    return ImageDescriptor.createFromImageDataProvider(new Swatch(rgb));
  }

  private record Swatch(int rgb) implements ImageDataProvider {
    @Override
    public ImageData getImageData(int zoom) {
      int size = 16 * zoom / 100;
      ImageData data = new ImageData(size, size, 24, new PaletteData(0xff0000, 0xff00, 0xff));
      for (int y = 0; y < size; y++) {
        for (int x = 0; x < size; x++) {
          data.setPixel(x, y, rgb);
          data.setAlpha(
              x, y, Math.min(x, y) >= size / 8 && Math.max(x, y) < size - size / 8 ? 255 : 0);
        }
      }
      return data;
    }
  }
}
