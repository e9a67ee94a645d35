// The first script: it fetches and reads the score while the browser compiles the second, `render.tsx`.
import '../ui/theme.css';
import { joinPrefetcher, scorePrefetcher } from '../join/prefetch';
import { loadFonts } from '../canvas/fonts';
import { partsOf, path } from '../route';
import { followTheme } from '../ui/theme';

const { section, name } = partsOf(path.state);
if (name && section === 'join') joinPrefetcher.start(name);
if (name && section === 's') scorePrefetcher.start(name);
followTheme();
void loadFonts();
import('./render').catch(() => {
  document.body.textContent = 'Tutti could not be loaded. Check the connection, and reload the page.';
});
