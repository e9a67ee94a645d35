import type { Layer } from 'konva/lib/Layer';
import { Shape } from 'konva/lib/Shape';
import type { Scene, Overlay } from './scene';
import type { Sheet, Rect } from './sheet';

/** The Konva name of the shapes that a music stand hides. */
const FOR_WRITING = 'writing';

/** What is painted over the music, on a Konva layer of its own. */
export class Overlays {
  /** Absent while none of the music in view is engraved. */
  #scene: Omit<Scene, 'context'> | undefined;

  constructor(private readonly layer: Layer) {}

  /** Returns the function that removes it. */
  add(paint: Overlay, forReading: boolean): () => void {
    const shape = new Shape({
      name: forReading ? '' : FOR_WRITING,
      listening: false,
      sceneFunc: ({ _context: context }) => this.#scene && paint({ context, ...this.#scene }),
    });
    this.layer.add(shape);
    return () => void shape.destroy();
  }

  showThoseForWriting(isShown: boolean): void {
    for (const shape of this.layer.find(`.${FOR_WRITING}`)) shape.visible(isShown);
  }

  paint(sheet: Sheet, covered: Rect | undefined): void {
    this.#scene = covered && { sheet, covered };
    this.layer.drawScene();
  }
}
