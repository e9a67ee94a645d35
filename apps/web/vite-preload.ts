import type { HtmlTagDescriptor, Plugin } from 'vite';

/** Has the page ask for a module at once, which its script would ask for only when it has run. */
export const preload = (module: string): Plugin => ({
  name: 'preload',
  apply: 'build',
  transformIndexHtml(_html, { bundle = {}, chunk: entry }) {
    const chunk = Object.values(bundle).find((file) => file.type === 'chunk' && file.facadeModuleId?.endsWith(module));
    if (chunk?.type !== 'chunk') throw new Error(`${module} has no chunk of its own.`);
    const link = (rel: string, file: string): HtmlTagDescriptor => ({
      tag: 'link',
      attrs: { rel, crossorigin: true, href: `/${file}` },
      injectTo: 'head',
    });
    const scripts = [chunk.fileName, ...chunk.imports].filter(
      (file) => file !== entry?.fileName && !entry?.imports.includes(file),
    );
    return scripts.map((file) => link('modulepreload', file));
  },
});
