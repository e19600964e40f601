export const DESKTOP = { width: 1280, height: 800, deviceScaleFactor: 1, mobile: false };
export const PHONE = { width: 390, height: 844, deviceScaleFactor: 2, mobile: true };

const KEY_CODES = { ArrowRight: 39, ArrowDown: 40 };

/** Returns a way to send DevTools commands to one target, through the browser's session. */
async function attach(session, targetId) {
  const { sessionId } = await session.send('Target.attachToTarget', { targetId });
  const pending = new Map();
  let lastId = 0;
  session.on('Target.receivedMessageFromTarget', ({ message }) => {
    const { id, method, result, error } = JSON.parse(message);
    if (method === 'Inspector.targetCrashed')
      for (const { reject } of pending.values()) reject(new Error('The page crashed.'));
    if (error) pending.get(id)?.reject(new Error(error.message));
    else pending.get(id)?.resolve(result);
    pending.delete(id);
  });
  return (method, params) =>
    new Promise((resolve, reject) => {
      pending.set(++lastId, { resolve, reject });
      const message = JSON.stringify({ id: lastId, method, params });
      session.send('Target.sendMessageToTarget', { sessionId, message }).catch(reject);
    });
}

/**
 * A page that no debugger watches. Playwright's own pages turn on the `Runtime` domain of DevTools, and Chromium then
 * records a stack trace while React loads. For that it parses the whole bundle a second time, which no reader pays for.
 */
class Tab {
  constructor(send) {
    this.send = send;
  }

  /** Calls `action` in the page. Its arguments and its result travel as JSON. */
  async evaluate(action, ...values) {
    const { result, exceptionDetails } = await this.send('Runtime.evaluate', {
      expression: `(${action})(...${JSON.stringify(values)})`,
      awaitPromise: true,
      returnByValue: true,
    });
    if (exceptionDetails) throw new Error(exceptionDetails.exception?.description ?? exceptionDetails.text);
    return result.value;
  }

  /** Returns once the new document exists, which may be long before it has loaded. */
  async navigate(url) {
    const { errorText } = await this.send('Page.navigate', { url });
    if (errorText) throw new Error(`${url} did not open: ${errorText}`);
  }

  async press(key) {
    const event = { key, code: key, windowsVirtualKeyCode: KEY_CODES[key] };
    for (const type of ['rawKeyDown', 'keyUp']) await this.send('Input.dispatchKeyEvent', { type, ...event });
  }
}

/** Opens an empty tab with a process and a cache of its own, for as long as `action(tab)` takes. */
export async function withTab(browser, device, action) {
  const session = await browser.newBrowserCDPSession();
  const { browserContextId } = await session.send('Target.createBrowserContext');
  try {
    const { targetId } = await session.send('Target.createTarget', { url: 'about:blank', browserContextId });
    const tab = new Tab(await attach(session, targetId));
    await tab.send('Emulation.setDeviceMetricsOverride', device);
    await tab.send('Emulation.setTouchEmulationEnabled', { enabled: device.mobile });
    await tab.send('Emulation.setFocusEmulationEnabled', { enabled: true });
    return await action(tab);
  } finally {
    await session.send('Target.disposeBrowserContext', { browserContextId });
    await session.detach();
  }
}
