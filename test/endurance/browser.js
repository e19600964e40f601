import { createServer } from 'node:http';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { chromium } from 'playwright-core';
import { CHROME_ARGS, findChrome } from '../../scripts/chrome.js';

/** Far longer than any call takes, on a busy machine too. */
const HANG = 120_000;

/** Starts a browser for `page/main.js`. `plugins` are esbuild's, by which a test can break the product. */
export async function openBrowser({ plugins = [], hang = HANG } = {}) {
  const entryPoints = [fileURLToPath(new URL('page/main.js', import.meta.url))];
  // The package names only its built files as having side effects, and here the source defines the elements.
  const options = { bundle: true, write: false, target: 'es2022', ignoreAnnotations: true };
  const { outputFiles } = await build({ ...options, entryPoints, plugins });
  const server = createServer(({ url }, response) => {
    if (url === '/main.js')
      response.writeHead(200, { 'content-type': 'text/javascript; charset=utf-8' }).end(outputFiles[0].text);
    else if (url === '/')
      response
        .writeHead(200, { 'content-type': 'text/html' })
        .end('<!doctype html><body><script src="main.js"></script>');
    else response.writeHead(204).end();
  });
  await new Promise((listening) => server.listen(0, '127.0.0.1', listening));
  const browser = await chromium.launch({
    executablePath: findChrome(),
    // Frames follow each other as fast as they can be made.
    args: [...CHROME_ARGS, '--disable-frame-rate-limit', '--disable-gpu-vsync', '--disable-smooth-scrolling'],
  });
  let page;

  return {
    /** Loads the page afresh, and returns it. */
    async load() {
      page ??= await browser.newPage({ viewport: { width: 800, height: 560 } });
      await page.goto(`http://127.0.0.1:${server.address().port}/`);
      return page;
    },

    /** Calls a function of `window.endurance`. A page that hangs is closed, and the call rejects. */
    async call(name, argument) {
      let timer;
      const hung = new Promise((resolve) => (timer = setTimeout(resolve, hang, HANG)));
      const called = page.evaluate(([name, argument]) => window.endurance[name](argument), [name, argument]);
      const result = await Promise.race([called, hung]).finally(() => clearTimeout(timer));
      if (result !== HANG) return result;
      await page.context().close();
      page = undefined;
      throw new Error('The page hangs.');
    },

    async close() {
      await browser.close();
      server.close();
    },
  };
}
