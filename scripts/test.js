import { ensureChromium } from './chromium.js';
import { runTool } from './run.js';

ensureChromium();
runTool('vitest', ['run']);
runTool('playwright', ['test']);
