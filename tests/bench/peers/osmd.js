const script = Object.assign(document.createElement('script'), {
  src: '/node_modules/opensheetmusicdisplay/build/opensheetmusicdisplay.min.js',
});
await new Promise((onload, onerror) => document.head.append(Object.assign(script, { onload, onerror })));

const display = new globalThis.opensheetmusicdisplay.OpenSheetMusicDisplay('sheet', {
  backend: 'svg',
  autoResize: false,
  disableCursor: true,
});

export async function open(bytes) {
  await display.load(new Blob([bytes]));
  display.render();
}

export const goToMiddle = () => scrollTo(0, document.body.scrollHeight / 2);

export const edit = () => display.render();
