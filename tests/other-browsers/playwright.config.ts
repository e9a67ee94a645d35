import { defineConfig } from '@playwright/test';
import chromium from '../../playwright.config';

/** Playwright drives only the other musician, in Chromium. Its own Firefox and WebKit are not those that people have. */
export default defineConfig({ ...chromium, testDir: '.', outputDir: '../../test-results/other-browsers', workers: 1 });
