import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { after, afterEach, before } from 'node:test';
import { chromium } from 'playwright-core';
import { startDemoServer } from '../../demo/server/server.js';
import { findChrome } from '../../scripts/chrome.js';
import { LEAN_CHROME_ARGS } from '../../scripts/launchers/lean-chrome.js';

/** Starts the demo server and a browser for a suite. A test fails if an error reaches one of its pages' windows. */
export function useBrowser() {
  let browser;
  let server;
  let errors = [];
  before(async () => {
    server = await startDemoServer();
    browser = await chromium.launch({
      executablePath: findChrome(),
      args: [...LEAN_CHROME_ARGS, '--enable-smooth-scrolling'],
      ignoreDefaultArgs: ['--hide-scrollbars'],
    });
  });
  afterEach(async () => {
    await Promise.all(browser.contexts().map((context) => context.close()));
    assert.deepEqual(errors.splice(0), []);
  });
  after(async () => {
    await browser?.close();
    server?.close();
  });

  /**
   * Opens a path of the demo, and by default waits until the page's scripts have run. `routes` adds files of the test's
   * own: a body, or a Playwright route handler.
   */
  return async function open(path, { routes = {}, init, waitUntil = 'domcontentloaded', ...options } = {}) {
    const context = await browser.newContext({ viewport: { width: 1280, height: 800 }, ...options });
    await context.addCookies([{ name: 'jubako-latency', value: '0', url: server.origin }]);
    const page = await context.newPage();
    page.on('pageerror', (error) => errors.push(error.message));
    await page.exposeFunction('reportWindowError', (message) => errors.push(message));
    await page.addInitScript(() =>
      addEventListener('error', ({ message }) => window.reportWindowError(message)),
    );
    if (init) await page.addInitScript(init);
    for (const [pattern, route] of Object.entries(routes)) {
      const contentType = `${pattern.endsWith('.js') ? 'text/javascript' : 'text/html'}; charset=utf-8`;
      await page.route(
        server.origin + pattern,
        typeof route === 'function' ? route : (request) => request.fulfill({ body: route, contentType }),
      );
    }
    await page.goto(new URL(path, server.origin).href, { waitUntil });
    return page;
  };
}

/** Starts a server for one test. `/` is an empty page with Jubako; `answer(url, response)` gets all other paths. */
export async function serve(test, answer) {
  const requests = [];
  const server = createServer((request, response) => {
    const url = new URL(request.url, `http://${request.headers.host}`);
    if (url.pathname === '/favicon.ico') return response.writeHead(204).end();
    if (url.pathname === '/') {
      const page = `<!doctype html><body><script>${readFileSync('dist/jubako.min.js', 'utf8')}</script>`;
      return response.writeHead(200, { 'content-type': 'text/html; charset=utf-8' }).end(page);
    }
    requests.push(request.url);
    return answer(url, response);
  });
  test.after(() => (server.close(), server.closeAllConnections()));
  await new Promise((listening) => server.listen(0, '127.0.0.1', listening));
  return { origin: `http://127.0.0.1:${server.address().port}`, requests };
}

/** The texts of the matching elements that are in the window, from the top left. */
export const textsInView = (page, selector) =>
  page.$$eval(selector, (elements) =>
    elements
      .map((element) => [element.getBoundingClientRect(), element.textContent.replace(/\s+/g, ' ').trim()])
      .filter(([box]) => box.bottom > 56 && box.top < innerHeight && box.right > 0 && box.left < innerWidth)
      .sort(([a], [b]) => a.top - b.top || a.left - b.left)
      .map(([, text]) => text),
  );

/** Scrolls a list to its end in every frame until `selector` matches an element with that text. */
export const scrollUntil = (page, list, selector, text) =>
  page.waitForFunction(
    ([list, selector, text]) => {
      if ([...document.querySelectorAll(selector)].some((element) => element.textContent.includes(text)))
        return true;
      document.querySelector(list)?.scrollBy(400, 400);
    },
    [list, selector, text],
  );
