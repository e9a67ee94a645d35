import { writeSvg } from '@tutti/formats/svg';
import { expect, test } from 'vitest';
import { CHART_RULES } from './chart-rules';
import { CURVE_RULES } from './curve-rules';
import { MARK_RULES } from './mark-rules';
import { NOTE_RULES } from './note-rules';
import { PAGE_RULES } from './page-rules';
import { STAFF_RULES } from './staff-rules';
import { TABLATURE_RULES } from './tablature-rules';

const VIEW = { reflowWidth: 100, embedFonts: false };

// After a change, run this file with -u and look at each picture that differs before you commit it.
test.each(
  Object.entries({
    ...NOTE_RULES,
    ...MARK_RULES,
    ...CURVE_RULES,
    ...STAFF_RULES,
    ...PAGE_RULES,
    ...TABLATURE_RULES,
    ...CHART_RULES,
  }),
)('%s', async (name, rule) => {
  const [{ score }, view] = [rule].flat();
  await expect(writeSvg(score, { ...VIEW, ...view })).toMatchFileSnapshot(`pictures/${name}.svg`);
});
