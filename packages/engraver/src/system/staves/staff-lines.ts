import type { Line } from '../../breaking/line';
import type { Band } from '../../staves/visible-staves';
import type { StaffLines } from '../band/drawing';

export const isOssia = (band: Band | undefined): boolean => band?.staves[0]?.size === 'ossia';

/** A change in the number of lines holds from the first barline at or after it. `index` is the band's. */
export const staffLinesOf = (band: Band, index: number, { slots }: Line): StaffLines =>
  band.staves.map(({ id, lines, tablature }) =>
    slots.map(({ head: { cells, context } }) =>
      isOssia(band) && !cells[index]?.sounds
        ? undefined
        : ((tablature ? undefined : context.staves.get(id)?.clef.lines) ?? lines),
    ),
  );
