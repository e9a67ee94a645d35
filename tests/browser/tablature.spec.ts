import { version7 } from '../../packages/formats/src/guitar-pro/testing';
import { expect, test } from './stage';
import { expectNoSeriousFault } from './stage/axe';
import { clickAt } from './stage/positions';

/** On the tablature, which is the second staff. String 1 has position 8, and each further one 3 less. */
const onString = (string) => [11 - 3 * string, 1];

test('a Guitar Pro file opens, and takes frets by key and by fretboard', async ({ musician }) => {
  const ann = await musician('Ann');
  const fetched = [];
  ann.page.context().on('request', (request) => fetched.push(request.url()));
  await ann.page.request.post('/api/users', { data: { name: ann.name } });
  const chooser = ann.page.waitForEvent('filechooser');
  await ann.page.goto('/');
  await ann.page.getByRole('button', { name: 'Open file' }).click();
  expect(fetched.filter((url) => /alphatab/i.test(url))).toEqual([]);
  const buffer = Buffer.from(version7(String.raw`\title "Riff" \track "Lead" \staff {score tabs} 0.6.2 3.6.2 | r.1`));
  await (await chooser).setFiles({ name: 'riff.gp', mimeType: 'application/octet-stream', buffer });
  await ann.drawn();

  await clickAt(ann, 0, { n: 1, d: 2 }, ...onString(6));
  await expect(ann.place).toContainText('G2 half, string 6, fret 3');
  await ann.press('ArrowUp 5');
  await clickAt(ann, 1, { n: 0, d: 1 }, ...onString(3));
  await ann.press('Alt+4 1 2 b ArrowRight');
  await ann.button('String 2, fret 5').click();
  await ann.button('String 1, fret 5').click({ modifiers: ['Shift'] });
  await expect(ann.button('String 2, fret 5')).toHaveAttribute('aria-pressed', 'true');
  await expectNoSeriousFault(ann, 'the fretboard', '.fretboard');
  expect(await ann.notes()).toEqual({ Lead: 'E2 G2+D3 G4 E4+A4' });
});
