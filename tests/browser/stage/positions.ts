import { readTutti } from '@tutti/document';
import { boxOfAll, handlesOf, yOfPosition } from '@tutti/engraver';
import { xOfOnset } from '../../../apps/web/src/canvas/sheet';
import { SheetMaker } from '../../../apps/web/src/canvas/sheet-maker';

/**
 * Where things are on a musician's screen, found by laying out the saved score again. The plus after the last barline
 * ties that layout to the screen, so the end of the score must be near. With `change`, it says where things would be
 * in another score.
 */
export async function screenOf(musician, change = (score) => score) {
  await musician.saved();
  await musician.settled();
  const file = await musician.page.request.get(`/api/scores/${musician.scoreId}/export/tutti`);
  const score = change(readTutti(new Uint8Array(await file.body())).score);
  const { sheet } = new SheetMaker().make(score, {}, await musician.pane.evaluate((pane) => pane.clientWidth));
  const onSheet = (measure, time, position, staff = 0) => {
    const { at, geometry, system } = sheet.spotOf(measure);
    const y = system.drawing.staves[staff].y + yOfPosition(position);
    return { x: at.x + (xOfOnset(geometry, time) + 0.6) * at.scale, y: at.y + y * at.scale };
  };
  const plus = await musician.button('Add a measure').boundingBox();
  const top = plus.y + plus.height / 2 - onSheet(score.measures.length - 1, 0, 4).y;
  const left = (await musician.pane.boundingBox()).x;
  const onScreen = ({ x, y }) => [left + x, top + y];
  return {
    score,
    space: sheet.scale,
    /** A measure's index, a time in whole notes, and a position on a staff. */
    at: (...place) => onScreen(onSheet(...place)),
    /** The middle of the first piece of ink whose source has these fields. */
    thing(fields) {
      const fits = ({ source }) => Object.entries(fields).every(([name, value]) => source?.[name] === value);
      const { at, system } = sheet.spotOf(0);
      const { left, right, top, bottom } = boxOfAll([
        [...system.drawing.items, ...system.drawing.faintItems].find(fits),
      ]);
      return onScreen({ x: at.x + ((left + right) / 2) * at.scale, y: at.y + ((top + bottom) / 2) * at.scale });
    },
    /** A handle of the first slur or hairpin. */
    handle(wanted) {
      const { at, system } = sheet.spotOf(0);
      const items = system.drawing.items.filter(({ source }) => source?.kind === 'spanner');
      const { x, y } = handlesOf(items).find(({ name }) => name === wanted);
      return onScreen({ x: at.x + x * at.scale, y: at.y + y * at.scale });
    },
    /** The middle of the first line of a text on the page. */
    pageText() {
      const [page] = sheet.layout.pages;
      const { left, right, top, bottom } = boxOfAll([page.items.find(({ source }) => source?.kind === 'page-text')]);
      const at = sheet.pagePlacement(page);
      return onScreen({ x: at.x + ((left + right) / 2) * at.scale, y: at.y + ((top + bottom) / 2) * at.scale });
    },
    /** The middle of the title's first letters. */
    title() {
      const [page] = sheet.layout.pages;
      const { x, y, size } = page.items.find(({ source }) => source?.credit === 'title');
      const at = sheet.pagePlacement(page);
      return onScreen({ x: at.x + x * at.scale, y: at.y + (y - size / 3) * at.scale });
    },
  };
}

export async function clickAt(musician, ...place) {
  await musician.page.mouse.click(...(await screenOf(musician)).at(...place));
}

/** The top of the caret on the screen: the longest upright run of its colour on the overlay. */
export async function caretOnScreen(musician) {
  await musician.settled();
  return musician.page
    .locator('[role=application] canvas')
    .last()
    .evaluate((canvas) => {
      const { data, width, height } = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
      const pixels = new Uint32Array(data.buffer);
      let best = { run: 0 };
      for (let x = 0; x < width; x++) {
        for (let y = 0, run = 0; y < height; y++) {
          run = pixels[y * width + x] === 0xffe05024 ? run + 1 : 0;
          if (run > best.run) best = { run, x, y: y - run };
        }
      }
      const { left, top } = canvas.getBoundingClientRect();
      return { x: left + best.x, y: top + best.y };
    });
}

/** Whether the music has ink within two pixels of a point of the screen. */
export async function hasInkAt(musician, point) {
  await musician.settled();
  return musician.page
    .locator('[role=application] canvas')
    .first()
    .evaluate((canvas, [x, y]) => {
      const { left, top } = canvas.getBoundingClientRect();
      const { data } = canvas.getContext('2d').getImageData(x - left - 2, y - top - 2, 5, 5);
      return data.some((value, index) => index % 4 === 0 && value < 128 && data[index + 3] > 128);
    }, point);
}

/** Presses the mouse and moves it by staff spaces. It stays pressed. */
export async function startDrag({ page: { mouse } }, [x, y], { space }, by) {
  await mouse.move(x, y);
  await mouse.down();
  await mouse.move(x + by.x * space, y + by.y * space, { steps: 4 });
}
