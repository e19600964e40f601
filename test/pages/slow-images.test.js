import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { useBrowser } from './support.js';

const RED =
  '<svg xmlns="http://www.w3.org/2000/svg" width="100" height="100"><path fill="#f00" d="M0 0h100v100H0z"/></svg>';

/** Counts in the page, which can decode a screenshot. */
async function redPixels(page) {
  const png = [...(await page.screenshot())];
  return page.evaluate(async (bytes) => {
    const bitmap = await createImageBitmap(new Blob([new Uint8Array(bytes)]));
    const context = new OffscreenCanvas(bitmap.width, bitmap.height).getContext('2d');
    context.drawImage(bitmap, 0, 0);
    const pixels = new Uint32Array(context.getImageData(0, 0, bitmap.width, bitmap.height).data.buffer);
    return pixels.filter((pixel) => pixel === 0xff0000ff).length;
  }, png);
}

describe("a tile never shows the previous item's picture", () => {
  const open = useBrowser();
  const SIZE = 'width="100" height="100"';
  const TILES = {
    'in an <img>': `<img ${SIZE} src="/pictures/{{.}}">`,
    'in a lazy <img>': `<img ${SIZE} loading="lazy" src="/pictures/{{.}}">`,
    'from srcset': `<img ${SIZE} srcset="/pictures/{{.}} 1x">`,
    'in a <picture>': `<picture><source srcset="/pictures/{{.}}"><img ${SIZE}></picture>`,
    'in a component that renders late': '<late-poster name="{{.}}"></late-poster>',
  };
  const COMPONENT = `customElements.define('late-poster', class extends HTMLElement {
    static observedAttributes = ['name'];
    image = this.attachShadow({ mode: 'open' }).appendChild(new Image(100, 100));
    attributeChangedCallback(_, old, name) { queueMicrotask(() => (this.image.src = '/pictures/' + name)); }
  })`;

  for (const [where, tile] of Object.entries(TILES)) {
    it(where, async () => {
      const held = [];
      let isSlow = false;
      const send = (route) => route.fulfill({ body: RED, contentType: 'image/svg+xml' });
      const page = await open('/page', {
        viewport: { width: 500, height: 140 },
        routes: {
          '/page': `<script src="/dist/jubako.min.js"></script><jubako-carousel><template>${tile}</template></jubako-carousel>
            <script>${COMPONENT}; document.querySelector('jubako-carousel').items = [...Array(500).keys()]</script>`,
          '/pictures/*': (route) => (isSlow ? held.push(route) : send(route)),
        },
      });
      const images = () => page.locator('img');
      const allLoaded = async () => {
        await images().nth(4).waitFor();
        for (const image of await images().all()) await image.evaluate((element) => element.decode());
      };
      await page.waitForLoadState();
      await allLoaded();
      assert.ok((await redPixels(page)) > 40_000);
      await images().evaluateAll((elements) => elements.forEach((element) => (element.wasHereBefore = true)));

      isSlow = true;
      const requested = page.waitForRequest(/pictures\/20\d$/);
      await page.$eval('jubako-carousel', (list) => (list.scrollLeft = 200 * 112));
      await requested;
      assert.equal(await redPixels(page), 0);
      assert.ok(
        await images().evaluateAll(
          (elements) => elements.filter((element) => element.wasHereBefore).length >= 5,
        ),
      );

      isSlow = false;
      await Promise.all(held.map(send));
      await allLoaded();
      assert.ok((await redPixels(page)) > 40_000);
    });
  }
});
