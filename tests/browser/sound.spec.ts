import { music, withMeasures } from '@tutti/playback/testing';
import { fraction, insertMeasures, keyOfFifths, lengthOf } from '@tutti/score';
import { expect, test } from './stage';

const HELD = music(['Flute', 'Clarinet in B♭'], 'A5/1 | '.repeat(7) + 'A5', 'F#4/1 | '.repeat(7) + 'F#4');
const [FLUTE_A, CLARINET_E] = [81, 64];

/** Taps whatever goes to the loudspeaker. `loudestKey()` is the MIDI key of the strongest partial, or null in silence. */
function tapLoudspeaker() {
  const { connect } = AudioNode.prototype;
  let analyser;
  AudioNode.prototype.connect = function (target, ...rest) {
    if (target === this.context.destination) {
      analyser = new AnalyserNode(this.context, { fftSize: 8192, smoothingTimeConstant: 0 });
      connect.call(this, analyser);
    }
    return connect.call(this, target, ...rest);
  };
  window.loudestKey = () => {
    const levels = new Float32Array(4096).fill(-Infinity);
    analyser?.getFloatFrequencyData(levels);
    const loudest = Math.max(...levels);
    if (loudest < -70) return null;
    return Math.round(69 + 12 * Math.log2((levels.indexOf(loudest) * analyser.context.sampleRate) / 8192 / 440));
  };
}

/** `play(messages)` sends them from a MIDI port, all at one moment. */
function simulateMidiPort() {
  const input = { name: 'Test keys', state: 'connected' };
  navigator.requestMIDIAccess = async () => ({ inputs: new Map([['1', input]]) });
  window.play = (messages, timeStamp = performance.now()) => {
    for (const data of messages) input.onmidimessage({ data: new Uint8Array(data), timeStamp });
  };
}

async function listener(musician, score, ...scripts) {
  const ann = await musician('Ann', { hearsNotes: true });
  for (const script of [tapLoudspeaker, ...scripts]) await ann.page.addInitScript(script);
  await ann.open(score);
  return ann;
}

const hears = ({ page }, key) => page.waitForFunction((wanted) => window.loudestKey() === wanted, key);

/** Where the playhead's green is on the topmost canvas, or null. */
const playheadOf = ({ pane }) =>
  pane
    .locator('canvas')
    .last()
    .evaluate((canvas) => {
      const { data, width } = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
      for (let at = 0; at < data.length; at += 4) {
        if (data[at] < 30 && data[at + 1] > 140 && data[at + 2] < 110) return { x: (at / 4) % width };
      }
      return null;
    });

test('Play makes sound and moves a playhead, and the mixer acts while it plays', async ({ musician }) => {
  const ann = await listener(musician, HELD);
  const fetched = () =>
    ann.page.evaluate(() => performance.getEntriesByType('resource').some(({ name }) => /Fluid/.test(name)));
  expect(await fetched()).toBe(false);
  await ann.button('Practice').click();
  await ann.page.getByText('Loop', { exact: true }).click();
  await ann.button('Solo Flute').click();
  await ann.button('Play').click();
  await hears(ann, FLUTE_A);
  expect(await fetched()).toBe(true);
  await expect.poll(() => playheadOf(ann)).not.toBeNull();
  const first = await playheadOf(ann);
  await expect.poll(async () => Math.abs((await playheadOf(ann)).x - first.x)).toBeGreaterThan(20);

  await ann.button('Solo Flute').click();
  await ann.page.getByText('Without my part').click();
  await hears(ann, CLARINET_E);
  await ann.button('Stop').click();
  await hears(ann, null);
  expect(await playheadOf(ann)).toBeNull();

  await ann.page.reload();
  await expect(ann.page.getByRole('radio', { name: 'Without my part' })).toBeChecked();
});

test("another's edit is heard when it is reached", async ({ musician }) => {
  const [ann, ben] = [await listener(musician, music(['Flute'], 'A5/1')), await musician('Ben')];
  await ben.join((await ann.link({ role: 'edit' })).url);
  await ann.choose('Sound', 'Loop');
  await ann.button('Play').click();
  await hears(ann, FLUTE_A);
  await ben.pane.focus();
  await ben.press('7 f');
  await hears(ann, 77);
});

test('the playhead turns the page, and playing ends by itself', async ({ musician }) => {
  const score = withMeasures(insertMeasures(music(['Flute'], 'A5/1'), 1, 1), { 1: { break: 'page' } });
  const ann = await listener(musician, score);
  await ann.choose('Sound', 'Loop');
  await ann.pane.press('Space');
  await ann.page.waitForFunction((pane) => pane.scrollTop > 500, await ann.pane.elementHandle());
  await ann.button('Practice').click();
  await ann.page.getByText('Loop', { exact: true }).click();
  await expect(ann.button('Play')).toBeVisible();
});

test('a chord from a MIDI keyboard is spelled by the key, and sounds', async ({ musician }) => {
  const ann = await listener(musician, { ...music(['Flute']), key: keyOfFifths(-4) }, simulateMidiPort);
  await ann.button('MIDI keyboard').click();
  await expect(ann.button('MIDI keyboard')).toHaveAttribute('aria-pressed', 'true');
  const strike = (...keys) =>
    ann.page.evaluate(
      (all) => window.play(all),
      [100, 0].flatMap((velocity) => keys.map((key) => [0x91, key, velocity])),
    );
  await strike(77, 73, 80);
  await expect.poll(() => ann.notes()).toEqual({ Flute: 'D♭5+F5+A♭5' });
  await expect(async () => {
    await strike(FLUTE_A);
    await ann.page.waitForFunction((key) => window.loudestKey() === key, FLUTE_A, { timeout: 2000 });
  }).toPass();
});

/** Tells `window.firstClick` when the count-in is heard, by the page's clock, as a player's ear would. */
function hearFirstClick() {
  const { postMessage } = MessagePort.prototype;
  const { connect } = AudioNode.prototype;
  let context;
  AudioNode.prototype.connect = function (...args) {
    context = this.context;
    return connect.apply(this, args);
  };
  MessagePort.prototype.postMessage = function (order, ...rest) {
    const click = order?.tones?.find(({ layer }) => layer === '(metronome)');
    if (click) window.firstClick ??= { time: click.time, context };
    return postMessage.call(this, order, ...rest);
  };
}

test('a scale that is recorded with human timing is even, and one undo step', async ({ musician }) => {
  const score = music(['Flute', 'Clarinet in B♭'], 'R', 'F#4/1 | '.repeat(7) + 'F#4');
  const ann = await listener(musician, score, simulateMidiPort, hearFirstClick);
  await ann.button('MIDI keyboard').click();
  await ann.button('Record').click();
  await expect(ann.page.getByText(/^Recording Flute, measure/)).toBeVisible();
  await hears(ann, CLARINET_E);
  // The messages carry their own times, as a keyboard's do, so a busy machine changes nothing.
  await ann.page.evaluate(() => {
    const { contextTime, performanceTime } = window.firstClick.context.getOutputTimestamp();
    const downbeat = performanceTime + 1000 * (window.firstClick.time - contextTime) + 2000;
    const strays = [-24, 18, 31, -12, 27, -20, 6, 22];
    [60, 62, 64, 65, 67, 69, 71, 72].forEach((key, index) => {
      const start = downbeat + 250 * index + strays[index];
      window.play([[0x90, key, 70]], start);
      window.play([[0x80, key, 0]], start + 215 + strays[7 - index]);
    });
  });
  await ann.button('Stop and write').click();
  await expect.poll(async () => (await ann.notes()).Flute).toBe('C4 D4 E4 F4 G4 A4 B4 C5');
  const { elements } = (await ann.score()).measures[0].bars.find(({ layer }) => layer === score.layers[0].id);
  expect(elements.map((each) => lengthOf(each, each.tuplets))).toEqual(Array(8).fill(fraction(1, 8)));
  await ann.button('Undo').click();
  await expect.poll(async () => (await ann.notes()).Flute).toBeUndefined();
});

test('the on-screen piano enters notes and chords', async ({ musician }) => {
  const ann = await musician('Ann', { viewport: { width: 1100, height: 820 }, hasTouch: true });
  await ann.open(music(['Flute']));
  await ann.button('On-screen piano').tap();
  await ann.button('C♯4').tap();
  await expect.poll(() => ann.notes()).toEqual({ Flute: 'C♯4' });
  await ann.button('Add to chord').tap();
  await ann.button('E4').press('Enter');
  await expect.poll(() => ann.notes()).toEqual({ Flute: 'C♯4+E4' });
});

test('the page says what is missing, and editing goes on', async ({ musician }) => {
  const ann = await listener(musician, HELD, () => delete Navigator.prototype.requestMIDIAccess);
  const notices = ann.page.getByRole('region', { name: 'Notices' });
  await ann.button('MIDI keyboard').click();
  await expect(notices).toContainText('This browser has no Web MIDI.');
  await ann.page.route(/Fluid/, (route) => route.abort());
  await ann.button('Play').click();
  await expect(notices).toContainText('The instrument sounds could not be loaded.');
  await ann.press('7 g');
  expect((await ann.notes()).Flute).toMatch(/^G5 A5/);
  await ann.page.unroute(/Fluid/);
  await ann.button('Play').click();
  await ann.page.waitForFunction(() => window.loudestKey() !== null);
});

test('the page says so when the browser blocks sound', async ({ musician }) => {
  const ann = await listener(musician, HELD, () => {
    Object.defineProperty(AudioContext.prototype, 'state', { value: 'suspended' });
    AudioContext.prototype.resume = () => new Promise(() => {});
  });
  await ann.button('Play').click();
  await expect(ann.page.getByRole('region', { name: 'Notices' })).toContainText('The browser is blocking sound.');
  await expect(ann.button('Play')).toBeVisible();
});

test('sound works without AudioWorklet, as over plain HTTP', async ({ musician }) => {
  const ann = await listener(musician, music(['Flute'], 'A5/1'), () => delete BaseAudioContext.prototype.audioWorklet);
  await ann.choose('Sound', 'Loop');
  await ann.button('Play').click();
  await hears(ann, FLUTE_A);
});

test('the page exports WAV, and PDF with words that its fonts lack', async ({ musician }) => {
  const plain = music(['Flute'], 'A5/1');
  const ann = await musician('Ann');
  await ann.open({ ...plain, credits: { ...plain.credits, title: 'Air 獅子' } });
  const wav = await ann.download(() => ann.choose('File', 'Export', 'Sound (WAV)'));
  expect(wav.name).toBe('Air 獅子.wav');
  expect(wav.bytes.readUInt32LE(40) / wav.bytes.readUInt32LE(28)).toBeCloseTo(4, 1);
  expect(wav.bytes.subarray(44).some((byte) => byte > 0)).toBe(true);
  const pdf = (await ann.download(() => ann.choose('File', 'Export', 'PDF'))).bytes.toString('latin1');
  expect(pdf).toContain('+Bravura');
  expect(pdf).toContain('/Subtype /Image');
});
