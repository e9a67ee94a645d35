// Updates that no honest client makes. Most are nearly right, so that they get past the first checks.
import * as encoding from 'lib0/encoding';
import * as Y from 'yjs';

const ROOTS = ['elements', 'changes', 'layer', 'spanners', 'measures', 'staves', 'parts', 'score', 'format', 'other'];

export const noise = (random) => Uint8Array.from({ length: random.int(1, 40) }, () => random.int(0, 255));

export function damaged(bytes, random) {
  const at = random.int(0, bytes.length - 1);
  if (random.chance(0.3)) return bytes.slice(0, at);
  if (random.chance(0.3)) return Uint8Array.from([...bytes.slice(0, at), 255, 255, 255, 127, ...bytes.slice(at)]);
  return bytes.with(at, random.int(0, 255));
}

const nest = (depth) => (depth > 0 ? [nest(depth - 1)] : 0);

const content = (random) =>
  random.pick([
    () => new Y.ContentAny([random.pick([1, 'a0', null, NaN, true, { a: 1 }, ['a0', 0, 'x'], nest(3)])]),
    () => new Y.ContentAny([1, 2, 3]),
    () => new Y.ContentAny([nest(200)]),
    () => new Y.ContentAny([]),
    () => new Y.ContentString('text'),
    () => new Y.ContentBinary(noise(random)),
    () => new Y.ContentDeleted(random.pick([1, 5, 2 ** 31, 2 ** 40])),
    () => new Y.ContentFormat('bold', true),
    () => new Y.ContentEmbed({ a: 1 }),
    () => new Y.ContentJSON([1]),
    () => new Y.ContentType(new Y.Map()),
    () => new Y.ContentDoc(new Y.Doc({ guid: 'inner' })),
  ])();

/** An update written struct by struct, with neighbours, parents and deletions drawn at random. */
export function hostileUpdate(doc, random) {
  const known = doc.store.clients.size > 0 ? [...doc.store.clients.keys()] : [1];
  const client = random.chance(0.15) ? random.pick(known) : random.int(2, 2 ** 31);
  const somewhere = () => {
    const other = random.chance(0.9) ? random.pick(known) : client;
    return Y.createID(
      other,
      random.int(0, Math.min(50, Y.getState(doc.store, other) - (random.chance(0.9) ? 1 : -2))) >>> 0,
    );
  };
  const encoder = new Y.UpdateEncoderV1();
  const number = (value) => encoding.writeVarUint(encoder.restEncoder, value);
  const count = random.int(1, 3);
  const clock = Y.getState(doc.store, client) + (random.chance(0.1) ? 3 : 0);
  [1, count, client, clock].forEach(number);
  for (let index = 0; index < count; index++) {
    const id = Y.createID(client, clock + index);
    const [left, right] = [random.chance(0.4) ? somewhere() : null, random.chance(0.3) ? somewhere() : null];
    const parent = random.chance(0.05) ? somewhere() : random.pick(ROOTS);
    const key = random.chance(0.5) ? random.pick(['version', 'layer', 'credits/0', '__proto__', 'a0']) : null;
    const value = random.chance(0.6) ? new Y.ContentAny([random.int(0, 3)]) : content(random);
    (random.chance(0.03) ? new Y.GC(id, 2) : new Y.Item(id, null, left, null, right, parent, key, value)).write(
      encoder,
      0,
    );
  }
  const { client: victim, clock: from } = somewhere();
  (random.chance(0.3) ? [1, victim, 1, from, random.pick([0, 1, 1, 2, 1000])] : [0]).forEach(number);
  return encoder.toUint8Array();
}
