package org.optoboard.editor.canvas;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.draw2d.Figure;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageDataProvider;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.widgets.Display;
import org.optoboard.editor.paint.BoardPainter;
import org.optoboard.editor.paint.Camera;
import org.optoboard.editor.paint.Overlays;
import org.optoboard.editor.paint.Pen;
import org.optoboard.editor.paint.Raster;
import org.optoboard.editor.paint.SelectionPainter;
import org.optoboard.geometry.Box;
import org.optoboard.geometry.Point;

/**
 * Shows the board through a camera. The board's pixels are kept until it or the view changes;
 * selection and feedback are drawn over a copy of them.
 */
public final class BoardFigure extends Figure {
  private static final Box BLANK_BOARD = new Box(0, 0, 160, 100);
  private static final int RULER_WIDTH = 36;
  private static final int RULER_HEIGHT = 20;
  private static final int WARNING_MILLIS = 6000;

  /** Blue, green, red and a spare byte, which is how the platforms store pixels. */
  private static final PaletteData BGRX = new PaletteData(0xff00, 0xff0000, 0xff000000);

  private final Desk desk;
  private final Runnable endWarning = this::clearWarning;
  private Camera camera = new Camera(new Point(0, 0), 1, 1, 1);
  private boolean fitting = true;
  private Overlays overlays = Overlays.NONE;
  private Consumer<Pen> feedback = pen -> {};
  private String warning = "";
  private String readout = "";
  private boolean readoutIsStale;
  private Point pointer = new Point(0, 0);
  private Raster raster = new Raster(1, 1);
  private byte[] bytes = new byte[4];
  private int[] boardPixels = new int[1];
  private boolean boardIsDrawn;
  private List<Pen.Caption> boardCaptions = List.of();
  private final List<Pen.Caption> captions = new ArrayList<>();

  BoardFigure(Desk desk) {
    this.desk = desk;
    setOpaque(true);
  }

  /** What is in view. */
  public Camera camera() {
    return camera;
  }

  /** Changes the view. */
  public void setCamera(Camera newCamera) {
    camera = newCamera;
    fitting = false;
    boardChanged();
  }

  /** Fills the room inside the rulers with a box. */
  public void show(Box box) {
    Camera inside =
        camera.resized(camera.width() - RULER_WIDTH, camera.height() - RULER_HEIGHT).fitted(box);
    setCamera(
        inside
            .resized(camera.width(), camera.height())
            .panned(RULER_WIDTH / 2.0, RULER_HEIGHT / 2.0));
  }

  /** Shows the whole board, and keeps doing so while the canvas is resized. */
  public void fit() {
    show(desk.scene().bounds().orElse(BLANK_BOARD));
    fitting = true;
  }

  /** What is shown on top of the board. */
  public Overlays overlays() {
    return overlays;
  }

  /** Changes what is shown on top of the board. */
  public void setOverlays(Overlays newOverlays) {
    overlays = newOverlays;
    boardChanged();
  }

  /** Sets what the active tool draws. */
  public void setFeedback(Consumer<Pen> drawing) {
    feedback = drawing;
    repaint();
  }

  /** The warning that is on show; empty if there is none. */
  public String warning() {
    return warning;
  }

  /** Shows a warning for a few seconds; an empty one takes it away. */
  public void warn(String text) {
    Display.getCurrent().timerExec(text.isEmpty() ? -1 : WARNING_MILLIS, endWarning);
    if (!text.equals(warning)) {
      warning = text;
      repaint();
    }
  }

  /** Sets the text that follows the pointer while an edit is pending. */
  public void setReadout(String text, boolean stale) {
    readout = text;
    readoutIsStale = stale;
    if (desk.document().isPending()) {
      repaint();
    }
  }

  void setPointer(Point point) {
    pointer = point;
  }

  /** Ends the fitting, so that the view holds still under the user's hand. */
  public void holdView() {
    fitting = false;
  }

  private void clearWarning() {
    warn("");
  }

  void boardChanged() {
    boardIsDrawn = false;
    repaint();
  }

  @Override
  public void setBounds(Rectangle rectangle) {
    super.setBounds(rectangle);
    if (rectangle.width != camera.width() || rectangle.height != camera.height()) {
      camera = camera.resized(rectangle.width, rectangle.height);
      boardIsDrawn = false;
      if (fitting) {
        fit();
      }
    }
  }

  @Override
  protected void paintFigure(Graphics graphics) {
    Display display = Display.getCurrent();
    Image image = new Image(display, (ImageDataProvider) this::render);
    try {
      graphics.drawImage(image, 0, 0);
    } finally {
      image.dispose();
    }
    Lettering lettering = new Lettering(graphics, camera);
    lettering.captions(captions);
    lettering.rulers();
    if (!overlays.losses().isEmpty()) {
      lettering.lossScale(overlays.stale());
    }
    if (desk.document().isPending() && !readout.isEmpty()) {
      lettering.readout(readout, readoutIsStale, pointer);
    }
    lettering.warning(warning);
  }

  /** The picture at a display's zoom in percent. */
  private ImageData render(int zoom) {
    int width = Math.round(camera.width() * zoom / 100f);
    int height = Math.round(camera.height() * zoom / 100f);
    if (raster.width() != width || raster.height() != height) {
      raster = new Raster(width, height);
      boardPixels = new int[width * height];
      bytes = new byte[4 * width * height];
      boardIsDrawn = false;
    }
    drawBoard();
    Pen pen = new Pen(raster, camera);
    SelectionPainter.highlight(pen, desk.scene(), desk.selection().on(desk.board()), 1);
    feedback.accept(pen);
    captions.clear();
    captions.addAll(pen.captions());
    captions.addAll(boardCaptions);
    ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).asIntBuffer().put(raster.pixels());
    return new ImageData(width, height, 32, BGRX, 4, bytes);
  }

  private void drawBoard() {
    if (boardIsDrawn) {
      System.arraycopy(boardPixels, 0, raster.pixels(), 0, boardPixels.length);
      return;
    }
    Pen pen = new Pen(raster, camera);
    new BoardPainter(pen, desk.scene())
        .paint(desk.drafting().layer().orElse(null), desk.grid(), overlays);
    System.arraycopy(raster.pixels(), 0, boardPixels, 0, boardPixels.length);
    boardCaptions = pen.captions();
    boardIsDrawn = true;
  }
}
