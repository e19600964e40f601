import { findWebKit } from '../webkit.js';
import { Desktop } from './desktop.js';
import { freePort } from './free-port.js';
import { mediaBySettings } from './media.js';
import { waitFor } from './wait-for.js';
import { webDriverPage } from './webdriver-page.js';

/** What the test runner gives the other browsers. */
const VIEWPORT = { width: 800, height: 600 };

const talkTo = (base) => async (method, path, body) => {
  const response = await fetch(base + path, { method, body: body && JSON.stringify(body) });
  const { value } = await response.json();
  if (!response.ok)
    throw new Error(`WebKit answered ${method} ${path} with: ${value.error}. ${value.message}`);
  return value;
};

/** Runs the tests in WebKitGTK's MiniBrowser, one file at a time in its only window. */
class WebKitLauncher {
  name = 'WebKit';
  /** The runner's commands choose by this how to talk to `getPage()`. */
  type = 'puppeteer';
  concurrency = 1;
  #programs = findWebKit();
  #desktop = new Desktop();
  #send;
  #page;
  #activeId;

  async initialize() {
    await this.#desktop.open(this.#programs);
    const port = await freePort();
    this.#desktop.start(this.#programs.driver, ['--host=127.0.0.1', `--port=${port}`]);
    const driver = talkTo(`http://127.0.0.1:${port}`);
    await waitFor('WebKitWebDriver to start', () => driver('GET', '/status').catch(() => false));
    const { sessionId } = await driver('POST', '/session', { capabilities: {} });
    this.#send = talkTo(`http://127.0.0.1:${port}/session/${sessionId}`);
    this.#page = webDriverPage(this.#send);
    this.#page.emulateMediaFeatures = mediaBySettings(
      (settings) => this.#desktop.change(settings),
      (query) => this.#page.evaluate('return matchMedia(arguments[0]).matches', query),
    );
  }

  async startSession(id, url) {
    this.#activeId = id;
    await this.#page.setViewport(VIEWPORT);
    await this.#page.goto(url);
  }

  async stopSession() {
    await this.#page.goto('about:blank');
    this.#activeId = undefined;
    return {};
  }

  async stop() {
    try {
      await this.#send?.('DELETE', '');
    } finally {
      this.#desktop.close();
    }
  }

  isActive(id) {
    return id === this.#activeId;
  }

  getPage() {
    return this.#page;
  }

  getBrowserUrl() {
    return this.#send('GET', '/url');
  }
}

export const webkit = () => new WebKitLauncher();
