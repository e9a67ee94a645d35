/** Prints a Markdown table, a row at a time. */
export class Report {
  met = 0;
  missed = 0;

  constructor() {
    console.log('| Measure | Tutti | Beside | Result | Target | |\n|---|---|---|---|---|---|');
  }

  /** `value` meets the target if it is at most `most`, or at least `least`. A row with neither only informs. */
  add(measure, { tutti = '', beside = '', value = undefined, most = undefined, least = undefined, show = String }) {
    const bound = most ?? least;
    const isJudged = value !== undefined && bound !== undefined;
    const holds = most === undefined ? value >= least : value <= most;
    if (isJudged) this[holds ? 'met' : 'missed']++;
    const cells = [
      value === undefined ? '' : show(value),
      bound === undefined ? '' : `${most === undefined ? '≥' : '≤'} ${show(bound)}`,
      isJudged ? (holds ? 'met' : '**missed**') : '',
    ];
    console.log(`| ${[measure, tutti, beside, ...cells].join(' | ')} |`);
  }
}
