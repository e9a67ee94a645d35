import { median, ms } from '../stage/figures';
import { PEERS } from '../stage/peers';

export async function peers(bench, report) {
  const shown = (values) => (values?.length > 0 ? ms(median(values)) : `over ${bench.options.limit} s`);
  for (const name of bench.options.scores) {
    for (const peer of bench.options.peers) {
      const { opens, edits } = await bench.peer(peer, name);
      const beside = opens.length > 0 ? `${shown(opens)} / ${shown(edits)}` : shown(opens);
      report.add(`${PEERS[peer].name}: open / edit, ${name}`, { beside });
    }
  }
}
