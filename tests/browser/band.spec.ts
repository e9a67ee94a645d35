import { chordSymbolText, fretsText, insertMeasures, pitchName, scoreFromTemplate } from '@tutti/score';
import { expect, test } from './stage';
import { expectNoSeriousFault } from './stage/axe';

const BAND = insertMeasures(scoreFromTemplate('rock-band', 'Garage'), 1, 3);
const [, LEAD, RHYTHM, , DRUMS] = BAND.layers.map(({ id }) => id);

const elementsOf = ({ measures }, id) =>
  measures.flatMap(({ bars }) => bars.find(({ layer }) => layer === id)?.elements ?? []);

async function pickIn({ page, dialog }, field, option) {
  await dialog.getByRole('button', { name: field }).click();
  await page.getByRole('option', { name: option, exact: true }).click();
}

test('a riff in tablature, a groove on the pad and chords over slashes are written at once', async ({ musician }) => {
  test.slow();
  const [ann, ben, cat] = [await musician('Ann'), await musician('Ben'), await musician('Cat')];
  await ann.open(BAND);
  await ann.button('Claim Electric Guitar II').click();
  await ann.page.getByRole('button', { name: 'Electric Guitar II Yours' }).click();
  const links = [await ann.link({ role: 'edit', layers: [LEAD] }), await ann.link({ role: 'edit', layers: [DRUMS] })];
  await Promise.all([ben.join(links[0].url), cat.join(links[1].url)]);
  const pad = cat.page.getByRole('region', { name: 'Drum pad' });
  const onPad = (name, ...modifiers) => pad.getByRole('button', { name, exact: true }).click({ modifiers });

  async function chords() {
    await ann.press('k A m 7 Tab D 7 a l t Tab G ^ 7 Escape Control+Home | | | Shift+Digit5');
    await ann.choose('Score', 'Chart', 'Add fret diagrams');
  }
  async function riff() {
    await ben.press('v t ArrowDown ArrowDown ArrowDown ArrowDown ArrowDown 0 ArrowRight 3 ArrowRight ArrowUp 5');
  }
  async function groove() {
    await onPad('hi-hat');
    await onPad('bass drum', 'Shift');
    await onPad('snare');
    await onPad('Flam');
    await expect(cat.place).toContainText('snare quarter');
    await cat.press('g Shift+F z Shift+Digit5');
  }
  await Promise.all([chords(), riff(), groove()]);
  await expect(ben.page.getByRole('region', { name: 'Drum pad' })).toHaveCount(0);
  await expectNoSeriousFault(cat, 'the drum pad', '.drum-pad');

  await onPad('Edit kit…');
  await pickIn(cat, /Drum$/, 'hi-hat');
  await pickIn(cat, /Head$/, 'Diamond');
  await cat.button('Close').click();
  await ann.press('Control+Home');
  await ann.choose('Score', 'Chart', 'Edit fret diagram…');
  await ann.dialog.getByRole('button', { name: 'String 1, fret 3' }).click();
  await ann.button('OK').click();
  await Promise.all([ann.saved(), ben.saved(), cat.saved()]);

  const written = async (each) => {
    const score = await each.score();
    const [guitar, hands, feet] = [RHYTHM, DRUMS, score.layers.at(-1).id].map((id) => elementsOf(score, id));
    const strokes = (elements) =>
      elements.flatMap(({ notes = [], repeats }) => repeats ?? notes.map(({ drum, shape = '' }) => drum + shape));
    return {
      riff: elementsOf(score, LEAD).flatMap(({ notes = [] }) =>
        notes.map((note) => `${pitchName(note)} on ${note.string}`),
      ),
      slashes: guitar.map(({ slash, repeats }) => (slash ? '/' : repeats)).join(''),
      chords: guitar.flatMap(({ marks }) => marks.map(chordSymbolText)),
      grip: fretsText(guitar[0].marks[0].diagram.frets),
      groove: [strokes(hands).join(' '), strokes(feet).join(' ')],
    };
  };
  for (const each of [ann, ben, cat]) {
    await expect
      .poll(() => written(each))
      .toEqual({
        riff: ['E2 on 6', 'G2 on 6', 'D3 on 5'],
        slashes: '////////////1',
        chords: ['Am7', 'D7alt', 'G^7'],
        grip: 'x02013',
        groove: ['42diamond 38 38 42diamond 46circle-x 1', '36 36'],
      });
    await each.button('My part').click();
    await expect(each.button('My part')).toHaveAttribute('aria-pressed', 'true');
  }
  await expect(cat.pane.getByText('Electric Guitar')).toHaveCount(0);

  await ann.choose('View', 'Transpose my view…');
  await pickIn(ann, /Written for$/, 'Tenor Saxophone');
  await ann.button('Close').click();
  await expect(ann.place).toContainText('chord Bm7');
  expect((await written(ben)).chords[0]).toBe('Am7');
});
