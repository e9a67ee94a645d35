import { layOutForPrint } from '@tutti/engraver';
import { findInstrumentType, scoreForInstruments, scoreFromTemplate, withMusic } from '@tutti/score';
import { inflateSync } from 'node:zlib';
import { music } from '../../packages/editor/src/music-text.fixture';
import { expect, test } from './stage';
import { clickAt, hasInkAt, screenOf, startDrag } from './stage/positions';

const solo = (text) => withMusic(scoreFromTemplate('solo', 'Tune'), 'melody', text);

async function voices(musician) {
  const score = await musician.score();
  return score.layers.map((_, layer) => music({ state: { score } }, layer));
}

/** How many pixels of the overlay have a colour. */
async function pixelsOf(musician, [red, green, blue]) {
  await musician.settled();
  return musician.page
    .locator('[role=application] canvas')
    .last()
    .evaluate(
      (canvas, wanted) => {
        const { data } = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
        return new Uint32Array(data.buffer).filter((pixel) => pixel === wanted).length;
      },
      ((255 << 24) | (blue << 16) | (green << 8) | red) >>> 0,
    );
}

const DYNAMIC = { kind: 'mark', mark: 'dynamic' };

const unadjusted = (score) =>
  JSON.parse(JSON.stringify(score), (name, value) => (name === 'shift' || name === 'curve' ? undefined : value));

/** The slur's first cubic and the dynamic's origin in a score's printed layout, and whether a PDF draws each there. */
function drawnInPdf(bytes, score) {
  const streams = bytes.toString('latin1').match(/(?<=\nstream\n)[^]*?(?=\nendstream)/g);
  const content = streams.map((data) => inflateSync(Buffer.from(data, 'latin1')).toString('latin1')).join('\n');
  const hasOperands = (operator, wanted) =>
    [...content.matchAll(new RegExp(`^([-\\d. ]+) ${operator}$`, 'gm'))].some(([, operands]) =>
      operands
        .split(' ')
        .slice(-wanted.length)
        .every((value, index) => Math.abs(value - wanted[index]) < 0.01),
    );
  const layout = layOutForPrint(score);
  const { items } = layout.systemOf(0).drawing;
  const [dynamic, slur] = ['mark', 'spanner'].map((kind) => items.find(({ source }) => source?.kind === kind));
  // PDFKit sets text from the foot of the page, whose height it counts in points.
  const pageHeight = (layout.pages[0].height * layout.staffSpaceMm * 72) / 25.4;
  return [hasOperands('Tm', [dynamic.x, pageHeight - dynamic.y]), hasOperands('c', slur.points.slice(2, 8))];
}

test('five mistakes in a hymn are each corrected in three gestures, and then it is polished for all', async ({
  musician,
}) => {
  const ann = await musician('Ann');
  await ann.open(scoreFromTemplate('solo', 'Old Hundredth'));
  await ann.press('Shift+K G Enter');
  // It should be: G half, G F♯ | E D, G half | A half, B half, with the B in the second voice under a D.
  await ann.press('5 g g e e d d 6 g b Shift+D');
  expect(await voices(ann)).toEqual(['G4/4 G4/4 E4/4 E4/4 | D4/4 D4/4 G4/2 | B4+D5/2 r/2']);

  /** A gesture is a click on a note (its measure, time and position), a click on a button, or one key. */
  async function correct(note, ...others) {
    expect(others.length).toBeLessThanOrEqual(2);
    await clickAt(ann, ...note);
    for (const each of others) await (each.button ? ann.button(each.button).click() : ann.press(each));
  }
  await test.step('a wrong pitch', () => correct([0, 0.5, 0], 'f'));
  await test.step('an extra note', () => correct([1, 0.25, -1], 'Shift+Delete'));
  await test.step('a wrong length', () => correct([0, 0, 2], { button: 'Insert mode' }, '6'));
  await test.step('a missing note', () => correct([2, 0, 4], 'a'));
  await test.step('a wrong voice', () => correct([2, 0.5, 4], { button: 'Voice 2' }));
  expect(await voices(ann)).toEqual(['G4/2 G4/4 F#4/4 | E4/4 D4/4 G4/2 | A4/2 D5/2', '| | r/2 B4/2']);

  await ann.button('Insert mode').click();
  await clickAt(ann, 1, 0, 0);
  await ann.press('Control+d f Enter');
  await clickAt(ann, 0, 0, 2);
  await ann.press('s Shift+ArrowRight Escape');
  const ben = await musician('Ben');
  await ben.join((await ann.link({ role: 'edit' })).url);

  await test.step('a dynamic is dragged, in sight of the others, as one undo step', async () => {
    const screen = await screenOf(ann);
    await startDrag(ann, screen.thing(DYNAMIC), screen, { x: 3, y: 2 });
    await expect.poll(async () => hasInkAt(ben, (await screenOf(ben)).thing(DYNAMIC))).toBe(true);
    await ann.page.mouse.up();
    await ann.press('Control+z');
    expect((await screenOf(ann)).score).toEqual(screen.score);
    await ann.press('Control+Shift+z');
  });
  await test.step('a slur is reshaped, and Escape takes a drag back', async () => {
    const screen = await screenOf(ann);
    await ann.page.mouse.click(...screen.handle('arch'));
    await startDrag(ann, screen.handle('end'), screen, { x: 2, y: 2 });
    await ann.press('Escape');
    await ann.page.mouse.up();
    await startDrag(ann, screen.handle('arch'), screen, { x: 0, y: 2 });
    await ann.page.mouse.up();
  });

  async function expectBothShown() {
    await ann.saved();
    const [now, automatic] = [await screenOf(ben), await screenOf(ben, unadjusted)];
    const places = (screen) => [screen.thing(DYNAMIC), screen.handle('arch')];
    const moves = places(now).map((point, index) =>
      point.map((value, axis) => (value - places(automatic)[index][axis]) / now.space),
    );
    expect(moves.flat()).toEqual([3, 2, 0, 2].map((spaces) => expect.closeTo(spaces, 0)));
    const inked = async () =>
      Promise.all(
        [...places(await screenOf(ben)), ...places(await screenOf(ben, unadjusted))].map((point) =>
          hasInkAt(ben, point),
        ),
      );
    await expect.poll(inked).toEqual([true, true, false, false]);
    const { bytes } = await ben.download(() => ben.choose('File', 'Export', 'PDF'));
    expect([drawnInPdf(bytes, now.score), drawnInPdf(bytes, automatic.score)].flat()).toEqual([
      true,
      true,
      false,
      false,
    ]);
    return now.score;
  }
  const before = await test.step('a second profile and its PDF show both', expectBothShown);
  await ben.press('Control+Home');
  await ben.choose('Score', 'Measures', 'Insert one before');
  await ben.saved();
  const after = await test.step('also after a bar is inserted before them', expectBothShown);
  expect(after.measures.slice(1).map(({ key }) => key)).toEqual(before.measures.map(({ key }) => key));
});

test('hidden things and breaks are grey signs to click, and texts are styled, added and dragged', async ({
  musician,
}) => {
  const ann = await musician('Ann');
  const { mouse, keyboard } = ann.page;
  await ann.open(solo('C5/4 D5 E5 F5 | G5/1'));
  const GREY = [0x9a, 0xa0, 0xab];
  expect(await pixelsOf(ann, GREY)).toBe(0);
  await ann.press('Control+Home Control+d f Enter');
  await mouse.click(...(await screenOf(ann)).thing(DYNAMIC));
  await ann.press('v v Escape');
  const hidden = (await screenOf(ann)).thing(DYNAMIC);
  expect([await hasInkAt(ann, hidden), (await pixelsOf(ann, GREY)) > 0]).toEqual([false, true]);
  await mouse.click(...hidden);
  await ann.press('Delete Alt+x');
  await keyboard.type('Set Break line\n');
  await mouse.click(...(await screenOf(ann)).thing({ kind: 'break' }));
  await expect(ann.place).toContainText('Break');
  await ann.press('Delete');
  expect(await pixelsOf(ann, GREY)).toBe(0);

  await ann.choose('Score', 'Text styles…');
  await ann.button('Title: bold').click();
  await ann.button('Close').click();
  await ann.choose('Score', 'Text on the page…');
  await ann.button('Add: Verses').click();
  await keyboard.type('2. All people\nthat on earth');
  await ann.button('Close').click();
  const screen = await screenOf(ann);
  await startDrag(ann, screen.pageText(), screen, { x: -4, y: 0 });
  await mouse.up();
  expect((await screenOf(ann)).score).toMatchObject({
    style: { textStyles: [{ id: 'title', face: 'bold' }] },
    texts: [{ place: 'end', text: '2. All people\nthat on earth', shift: { x: expect.closeTo(-4, 0), y: 0 } }],
  });
  await mouse.dblclick(...(await screenOf(ann)).pageText());
  await expect(ann.dialog.getByRole('textbox')).toBeFocused();
});

test('the toolbar shows the value that a letter will enter', async ({ musician }) => {
  const ann = await musician('Ann');
  await ann.open(solo('C5/4 D5 E5 F5'));
  await ann.press('6');
  await clickAt(ann, 0, 0.25, 6);
  await expect(ann.button('Quarter note')).toHaveAttribute('aria-pressed', 'true');
  await ann.press('g');
  await expect(ann.button('Quarter note')).toHaveAttribute('aria-pressed', 'true');
  expect(await voices(ann)).toEqual(['C5/4 G4/4 E5/4 F5/4']);
});

test('clicks with Ctrl select scattered notes, which the menu of a right click keeps', async ({ musician }) => {
  const ann = await musician('Ann');
  await ann.open(solo('C5/4 D5 E5 F5'));
  const { mouse, keyboard } = ann.page;
  const screen = await screenOf(ann);
  await mouse.click(...screen.at(0, 0, 5));
  await keyboard.down('Control');
  await mouse.click(...screen.at(0, 0.5, 7));
  await keyboard.up('Control');
  await expect(ann.place).toHaveText('2 items selected');
  await mouse.click(...screen.at(0, 0, 5), { button: 'right' });
  await ann.page.getByRole('menuitem', { name: 'Delete and close up' }).click();
  expect(await voices(ann)).toEqual(['D5/4 F5/4 r/2']);
});

test('the page stays where it is when a cut makes two systems one', async ({ musician }) => {
  const ann = await musician('Ann');
  await ann.open(solo(Array(4).fill('C5/16 D5 E5 F5 G5 F5 E5 D5 C5 D5 E5 F5 G5 F5 E5 D5').join('|')));
  const before = await screenOf(ann);
  expect(before.at(3, 0, 4)[1]).toBeGreaterThan(before.at(0, 0, 4)[1]);
  await ann.press('Control+a Control+x');
  const after = await screenOf(ann);
  expect(after.at(3, 0, 4)[1]).toBe(after.at(0, 0, 4)[1]);
  // Systems and the scroll position stand on whole pixels.
  expect(Math.abs(after.title()[1] - before.title()[1])).toBeLessThanOrEqual(1);
});

test('a note out of range is red until the instrument is changed for one that has it', async ({ musician }) => {
  const ann = await musician('Ann');
  const flute = scoreForInstruments([findInstrumentType('Flute')]);
  await ann.open(withMusic(flute, flute.layers[0].id, 'C5/4 G3'));
  const RED = [0xd9, 0x2d, 0x20];
  expect(await pixelsOf(ann, RED)).toBeGreaterThan(0);
  await ann.choose('Score', 'Instruments…');
  await ann.button('Change Flute to another instrument').click();
  await ann.dialog.getByLabel('Change Flute to', { exact: true }).fill('clarinet');
  await ann.dialog.getByRole('option', { name: 'Clarinet in B♭' }).click();
  await ann.button('Done').click();
  expect(await ann.notes()).toEqual({ 'Clarinet in B♭': 'D5 A3' });
  expect(await pixelsOf(ann, RED)).toBe(0);
});
