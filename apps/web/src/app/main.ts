// The little that it takes to fetch and read a score. That goes on while the browser still compiles the rest.
import '../ui/theme.css';
import { joining, opening } from '../join/prefetch';
import { loadFonts } from '../canvas/fonts';
import { partsOf, path } from '../route';
import { followTheme } from '../ui/theme';

const { section, name } = partsOf(path.state);
if (name && section === 'join') joining.start(name);
if (name && section === 's') opening.start(name);
followTheme();
void loadFonts();
void import('./render');
