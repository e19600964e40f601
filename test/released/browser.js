import { once } from 'node:events';
import { createServer } from 'node:http';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { chromium } from 'playwright-core';
import { findChrome } from '../../scripts/chrome.js';
import { LEAN_CHROME_ARGS } from '../../scripts/launchers/lean-chrome.js';
import { modules, readBuilt, SCRIPT } from './built-package.js';
import { STAGED } from './page/staged.js';

const STYLE = `
  body { margin: 0 }
  h2 { margin: 0; height: 30px; font-size: 20px }
  * { scrollbar-width: none }
  jubako-recycler, jubako-carousel { width: 600px }
  jubako-recycler { height: 400px }
  .row { height: 50px }
  .tile { width: 100px; height: 70px }`;

async function bundle(contents) {
  const resolveDir = fileURLToPath(new URL('page', import.meta.url));
  const options = { bundle: true, write: false, conditions: ['production'], logLevel: 'silent' };
  // Svelte's components are only listed here, so they need not be compiled.
  return (await build({ ...options, loader: { '.svelte': 'text' }, stdin: { contents, resolveDir } }))
    .outputFiles[0].text;
}

async function makeScripts() {
  const imports = modules.map((name, i) => `import * as module${i} from '${name}';`).join('');
  return {
    '/modules.js': await bundle(`${imports}
      window.modules = { ${modules.map((name, i) => `'${name}': module${i}`)} };
      window.jubako = Object.assign({}, ...Object.values(window.modules));`),
    '/script.js': `${readBuilt(SCRIPT)}\nwindow.jubako = window.Jubako;`,
    '/scenes.js': await bundle(`
      import * as surface from './surface.js';
      import * as states from './states.js';
      import * as offline from './offline.js';
      Object.assign(window, { surface, states, offline });`),
  };
}

/** Starts a browser for the built package. The files in `page/` are on each page's window, under their names. */
export async function openBrowser() {
  const scripts = await makeScripts();
  const server = createServer(({ url }, response) => {
    const type = url in scripts ? 'text/javascript' : 'text/html';
    const page = `<!doctype html><style>${STYLE}</style><body><script src="${url}.js"></script><script src="/scenes.js"></script>`;
    response.writeHead(200, { 'content-type': `${type}; charset=utf-8` }).end(scripts[url] ?? page);
  });
  const browser = await chromium.launch({ executablePath: findChrome(), args: LEAN_CHROME_ARGS });
  await once(server.listen(0, '127.0.0.1'), 'listening');

  return {
    /**
     * Gives `action` a page with empty storage that has loaded Jubako as `modules` or as the `script`, and returns its
     * result. It rejects if the page reports an error or a warning, as Jubako does for stored data that it cannot read.
     */
    async withPage(form, action) {
      const page = await browser.newPage({ viewport: { width: 800, height: 600 } });
      const complaints = [];
      page.on('pageerror', ({ message }) => complaints.push(message));
      page.on('console', (message) => {
        const text = message.text();
        if (/warning|error/.test(message.type()) && !text.includes(STAGED)) complaints.push(text);
      });
      try {
        await page.goto(`http://127.0.0.1:${server.address().port}/${form}`);
        const result = await action(page);
        if (complaints.length > 0) throw new Error(`The page complained:\n${complaints.join('\n')}`);
        return result;
      } finally {
        await page.close();
      }
    },

    async close() {
      await browser.close();
      server.close();
    },
  };
}
