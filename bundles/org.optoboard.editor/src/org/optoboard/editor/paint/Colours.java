package org.optoboard.editor.paint;

import org.optoboard.model.board.Board;
import org.optoboard.model.board.Layer;

/** The colours of the canvas, as 0xRRGGBB. */
public final class Colours {
  public static final int BACKGROUND = 0x0f141b;
  public static final int BOARD = 0x15262a;
  public static final int GRID = 0x3d4b59;
  public static final int EDGE = 0xd6c86a;
  public static final int KEEPOUT = 0xe0606a;
  public static final int SOURCE = 0xff6b5e;
  public static final int DETECTOR = 0x5fd68b;
  public static final int OPTIC = 0xb9d3ea;
  public static final int SELECTION = 0xffffff;
  public static final int HANDLE = 0x4da3ff;
  public static final int FINDING = 0xff3b4e;
  public static final int RAY = 0xfff59d;
  public static final int TEXT = 0xc5d0db;
  public static final int RULER = 0x1c242e;

  private static final int[] LAYERS = {0xf2a33c, 0x45c4e6, 0xd982e8, 0xa4d65e, 0xf07f9f, 0x9aa5ff};

  /** From little loss to much. */
  private static final int[] LOSS = {
    0x3f6fd8, 0x2fa8d8, 0x35c9a5, 0x8fd651, 0xf0d43c, 0xf7932f, 0xf23d3d
  };

  /** The loss in dB/cm at which each colour of the scale begins. */
  private static final double[] LOSS_STEPS = {0, 0.03, 0.1, 0.3, 1, 3, 10};

  private Colours() {}

  /** The colour of a layer: its own, or one by its place in the stack. */
  public static int of(Layer layer) {
    if (layer.getColour() != null) {
      return Integer.parseInt(layer.getColour().substring(1), 16);
    }
    return LAYERS[((Board) layer.eContainer()).getLayers().indexOf(layer) % LAYERS.length];
  }

  /** The number of colours on the scale of losses. */
  public static int lossSteps() {
    return LOSS.length;
  }

  /** The colour of a step on the scale of losses. */
  public static int ofLossStep(int step) {
    return LOSS[step];
  }

  /** The loss in dB/cm at which a step begins. */
  public static double lossFrom(int step) {
    return LOSS_STEPS[step];
  }

  static int lossStep(double dbPerCm) {
    int step = 0;
    while (step + 1 < LOSS_STEPS.length && dbPerCm >= LOSS_STEPS[step + 1]) {
      step++;
    }
    return step;
  }
}
