import createModule from './node_modules/verovio/dist/verovio-module.mjs';
import { VerovioToolkit } from './node_modules/verovio/dist/verovio.mjs';

const toolkit = new VerovioToolkit(await createModule());
const sheet = document.querySelector('#sheet');
let page = 1;

// Only the page in view is drawn.
const draw = () => void (sheet.innerHTML = toolkit.renderToSVG(page));

export function open(bytes) {
  toolkit.setOptions({ scale: 50, svgFormatRaw: true, svgRemoveXlink: true, header: 'none', footer: 'none' });
  if (!toolkit.loadZipDataBuffer(bytes.buffer)) throw new Error('Verovio did not read the file.');
  draw();
}

export function goToMiddle() {
  page = Math.ceil(toolkit.getPageCount() / 2);
}

export function edit() {
  toolkit.redoLayout();
  draw();
}
