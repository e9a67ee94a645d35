import * as alphaTab from './node_modules/@coderline/alphatab/dist/alphaTab.min.mjs';

const sheet = document.querySelector('#sheet');
// Without a worker the score is not copied for each render, and lazy loading draws only what is in view.
const api = new alphaTab.AlphaTabApi(sheet, {
  core: {
    useWorkers: false,
    enableLazyLoading: true,
    engine: 'svg',
    fontDirectory: '/node_modules/@coderline/alphatab/dist/font/',
  },
  player: { playerMode: 'disabled' },
});
await document.fonts.ready;

const frame = () => new Promise(requestAnimationFrame);

async function rendering(start) {
  await new Promise((resolve, reject) => {
    const stop = api.postRenderFinished.on(() => resolve(queueMicrotask(() => stop())));
    api.error.on(reject);
    start();
  });
  do await frame();
  while (!sheet.querySelector('svg'));
}

export function open(bytes) {
  const score = alphaTab.importer.ScoreLoader.loadScoreFromBytes(bytes, api.settings);
  const tracks = score.tracks.map(({ index }) => index);
  return rendering(() => api.renderScore(score, tracks));
}

const notesFrom = (index) =>
  api.score.tracks
    .flatMap(({ staves }) => staves[0].bars[index].voices.flatMap(({ beats }) => beats.flatMap(({ notes }) => notes)))
    .filter((note) => !note.isPercussion);

let note;

export function goToMiddle() {
  for (let index = api.score.masterBars.length >> 1; !note; index++) [note] = notesFrom(index);
  scrollTo(0, api.boundsLookup.findBeat(note.beat).visualBounds.y - innerHeight / 2);
}

export function edit(round) {
  note.octave += round % 2 ? -1 : 1;
  return rendering(() => api.render({ reuseViewport: true, firstChangedMasterBar: note.beat.voice.bar.index }));
}
