import './ui/theme.css';
import { createRoot } from 'react-dom/client';
import { App } from './app';
import { loadFonts } from './pane/fonts';
import { followTheme } from './ui/theme';

followTheme();
void loadFonts();
createRoot(document.getElementById('root') as HTMLElement).render(<App />);
