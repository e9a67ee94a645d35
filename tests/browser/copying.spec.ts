import { pitchName } from '@tutti/score';
import { expect, test } from './stage';
import { clickAt, screenOf } from './stage/positions';

const [VOICE, RIGHT_HAND, LEFT_HAND] = [0, 3, 4];

test('the first system of Après un rêve is copied with the mouse and the standard keys', async ({ musician }) => {
  const ann = await musician('Ann');
  const { page } = ann;
  const pickFrom = async (list, name) => {
    await page.getByRole('button', { name: new RegExp(`${list}$`) }).click();
    await page.getByRole('option', { name, exact: true }).click();
  };
  const clickBar = (measure, staff) => clickAt(ann, measure, 0.06, 7, staff);
  const clickThing = async (fields) => page.mouse.click(...(await screenOf(ann)).thing(fields));
  await page.goto('/');
  await page.getByRole('button', { name: 'New score' }).click();
  await page.getByLabel('Title').fill('Après un rêve');
  await page.getByText('Voice and piano').click();
  await pickFrom('Key', 'E♭ major, C minor');
  await pickFrom('Time signature', '3/4');
  await page.getByLabel('Tempo').fill('Andantino');
  await page.getByLabel('Your name').fill('Ann');
  await ann.button('Create').click();
  await ann.drawn();
  const inspector = await ann.panel('Inspector');
  const press = (name) => inspector.getByText(name, { exact: true }).click();

  await clickBar(1, VOICE);
  await ann.press('5 g c d e Control+3 t d c 5 Control+3 e d c');
  await clickAt(ann, 2, 1 / 4, 7);
  await ann.press('Control+Shift+ArrowRight');
  await inspector.getByRole('button', { name: 'None' }).click();
  await press('Tuplet…');
  await ann.dialog.getByText('Above', { exact: true }).click();
  await ann.button('OK').click();

  await clickAt(ann, 1, 0, 2);
  await ann.button('Lyrics').click();
  await page.keyboard.type('Dans un som-meil que char-mait ton i-\n');
  await clickAt(ann, 1, 0, 2);
  await ann.button('Text').click();
  await ann.button('New verse').click();
  await page.keyboard.type('Le-va-ti sol che la lu-na’ele-\n');
  await clickAt(ann, 1, 0, 6, 2);
  await press('Verse in italics');

  await clickAt(ann, 1, 0, 2);
  await ann.button('Expression…').click();
  await ann.button('dolce').click();
  await ann.button('OK').click();
  await clickThing({ kind: 'mark' });
  await press('Above');
  await clickAt(ann, 1, 1 / 4, 5);
  await ann.press('Shift+ArrowRight');
  await ann.button('Crescendo').click();

  await clickBar(0, RIGHT_HAND);
  await ann.press('4 c Control+ArrowDown');
  await ann.button('Dynamic pp').click();
  await ann.press('Shift+E Shift+G r r r r r r r r r b Shift+D Shift+E Shift+G r e Shift+G r r r e Shift+F r');
  await clickBar(2, LEFT_HAND);
  await ann.press('4 = a Control+ArrowUp Shift+C r r r r r');
  await ann.button('Voice 2').click();
  await ann.press('6 . f Control+ArrowDown Control+ArrowDown Shift+F');
  for (const [position, staff] of [
    [0, RIGHT_HAND],
    [8, LEFT_HAND],
  ]) {
    await clickAt(ann, 2, 1 / 2, position, staff);
    await press('Break');
  }

  const { layers, measures } = await ann.score();
  const shown = ({ notes, text, hyphen, italic, tuplets, marks }) =>
    [
      notes?.map((note) => pitchName(note) + (note.tieRight ? '~' : '')).join('+') ??
        `${italic ? '*' : ''}${text}${hyphen ? '-' : ''}`,
      ...tuplets.map(({ actual, placement }) => `${actual}${placement}`),
      ...marks.map((mark) => `${mark.text}${mark.placement ?? ''}`),
    ].join(':');
  const lineOf = ({ id }) =>
    measures
      .flatMap(({ bars }) => bars.filter(({ layer }) => layer === id).flatMap(({ elements }) => elements.map(shown)))
      .join(' ');
  const times = (count, chord) => Array(count).fill(chord).join(' ');
  expect(layers.map(lineOf)).toEqual([
    'G4:dolceabove C5 D5 E♭5~ E♭5:3above D5:3above C5:3above E♭5:3above D5:3above C5:3above',
    'Dans un som- meil que char- mait ton i-',
    '*Le- *va- *ti *sol *che *la *lu- *na’ele-',
    `C4+E♭4+G4:pp ${times(9, 'C4+E♭4+G4')} ${times(2, 'B♭3+D4+E♭4+G4')} ${times(4, 'E♭4+G4')} ${times(2, 'E♭4+F4')}`,
    times(6, 'A3+C4'),
    'F1+F2',
  ]);
  expect(measures[1].spanners).toMatchObject([{ kind: 'crescendo', to: { measure: measures[1].key } }]);
  const beamsIn = (bar) => bar.elements.map(({ lbeams }) => lbeams).join('');
  expect(measures[2].bars.map(beamsIn)).toEqual(expect.arrayContaining(['0000000', '011101']));
});
