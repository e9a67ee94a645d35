/** The least value that this share of the values does not exceed. */
export const percentile = (values, share) => values.toSorted((a, b) => a - b)[Math.ceil(share * values.length) - 1];

export const median = (values) => percentile(values, 0.5);
export const p95 = (values) => percentile(values, 0.95);

export async function repeat(count, measure) {
  const values = [];
  for (let round = 0; round < count; round++) values.push(await measure(round));
  return values;
}

const rounded = (value) => Number(value.toPrecision(3)).toLocaleString('en');

export const ms = (value) => (value >= 1000 ? `${rounded(value / 1000)} s` : `${rounded(value)} ms`);
export const megabytes = (bytes) => `${rounded(bytes / 1e6)} MB`;
export const kilobytes = (bytes) => `${rounded(bytes / 1e3)} kB`;
export const perSecond = (value) => `${rounded(value)}/s`;
export const times = (ratio) => `${rounded(ratio)}×`;
export const share = (ratio) => `1/${rounded(1 / ratio)}`;
export const spread = (values) => `${ms(median(values))} (p95 ${ms(p95(values))})`;
export const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;
