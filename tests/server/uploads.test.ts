import { ScoreDocument, writeTutti } from '@tutti/document';
import { SOLO_SCORE } from '@tutti/score';
import { once } from 'node:events';
import { connect } from 'node:net';
import { expect, onTestFinished, test } from 'vitest';
import { eventually } from './stage/music';
import { serve } from './stage/process';
import { startStage } from './stage/stage';
import { scratchFolder } from './stage/store';

const MB = 2 ** 20;
const ZEROS = Buffer.alloc(MB);
const FILE = writeTutti(ScoreDocument.fromScore(SOLO_SCORE));

/** An upload by a plain client, which goes on sending whatever the server says. Without `megabytes`, it is chunked. */
function startUpload({ url }, { token }, megabytes, header = 'Accept: */*') {
  const socket = connect(new URL(url).port, '127.0.0.1').on('error', () => undefined);
  onTestFinished(() => void socket.destroy());
  const length = megabytes ? `Content-Length: ${megabytes * MB}` : 'Transfer-Encoding: chunked';
  const headers = ['Host: tutti', `Authorization: Bearer ${token}`, 'Content-Type: application/octet-stream', length];
  socket.write(['POST /api/scores HTTP/1.1', ...headers, header, '', ''].join('\r\n'));
  const write = (data) =>
    new Promise((resolve, reject) => socket.write(data, (error) => (error ? reject(error) : resolve())));
  const piece = megabytes ? ZEROS : Buffer.concat([Buffer.from(`${MB.toString(16)}\r\n`), ZEROS, Buffer.from('\r\n')]);
  const upload = {
    socket,
    answer: '',
    get status() {
      return Number(upload.answer.split(' ')[1]) || undefined;
    },
    async send(count) {
      for (let sent = 0; sent < count; sent++) await write(piece);
    },
  };
  socket.on('data', (text) => (upload.answer += text));
  return upload;
}

test.each([
  ['one guest', 1, 429, 11],
  ['twelve guests', 12, 503, 10],
])('twelve unfinished uploads of 60 MB by %s add under 256 MB', async (_who, guests, status, refused) => {
  const server = await serve({ data: scratchFolder() });
  const users = await Promise.all(Array.from({ length: guests }, () => server.user('Guest')));
  const before = await server.metric('process_resident_memory_bytes');
  const uploads = Array.from({ length: 12 }, (_, index) => startUpload(server, users[index % guests], 60));
  await Promise.all(uploads.map((upload) => upload.send(59)));
  await eventually(() => expect(uploads.filter((upload) => upload.status === status)).toHaveLength(refused));
  expect(uploads.find((upload) => upload.status).answer).toMatch(/retry-after: 10.*uploads.*Try again/s);
  expect(((await server.metric('process_resident_memory_bytes')) - before) / MB).toBeLessThan(256);
  await server.quartet();

  // The room comes back when they leave, and when a request has its answer.
  for (const { socket } of uploads) socket.destroy();
  for (let count = 0; count < 3; count++)
    await eventually(() =>
      expect(users[0].api.createScore(new Uint8Array(50 * MB))).rejects.toMatchObject({ status: 400 }),
    );
});

test.each([
  ['its length stated', 40, undefined],
  ['Connection: close', 40, 'Connection: close'],
  ['no length', undefined, undefined],
])('an oversized upload with %s is sent to its end, and gets its 413', async (_how, megabytes, header) => {
  const stage = await startStage({ limits: { uploadBytes: MB } });
  const upload = startUpload(stage, await stage.user('Ann'), megabytes, header);
  await upload.send(40);
  await eventually(() =>
    expect(upload.answer).toMatch(/^HTTP\/1.1 413.*\r\n\r\n{"message":"The server takes at most 1 MB here."}$/s),
  );
});

test('the typed client gets every early refusal of a large file', async () => {
  const stage = await startStage({ limits: { uploadBytes: MB } });
  const { api } = await stage.user('Ann');
  for (let count = 0; count < 5; count++) {
    await expect(api.createScore(new Uint8Array(20 * MB))).rejects.toMatchObject({ status: 413 });
    await expect(api.withToken('wrong').createScore(new Uint8Array(20 * MB))).rejects.toMatchObject({ status: 401 });
  }
});

test('an upload that stalls is dropped, whether it was taken or refused', async () => {
  const stage = await startStage({ limits: { stalledBodySeconds: 1 } });
  const ann = await stage.user('Ann');
  await Promise.all([60, 100].map((megabytes) => once(startUpload(stage, ann, megabytes).socket, 'close')));
});

test('a file that needs more than the workers may take gets a 413, and the next one converts', async () => {
  const server = await serve({ data: scratchFolder(), env: { TUTTI_LIMIT_CONVERSIONS_BYTES: String(32 * MB) } });
  const { api } = await server.user('Ann');
  const note = '<note><pitch><step>C</step><octave>4</octave></pitch><duration>1</duration></note>';
  const long = `<score-partwise><part-list><score-part id="P"/></part-list><part id="P">
    ${`<measure>${note.repeat(8)}</measure>`.repeat(20_000)}</part></score-partwise>`;
  await expect(api.createScore(Buffer.from(long))).rejects.toThrow('The score is too large to convert.');
  expect(await api.createScore(FILE)).toHaveProperty('id');
});
