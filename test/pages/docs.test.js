import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { useBrowser } from './support.js';

const files = [
  'README.md',
  ...readdirSync('docs')
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];
const IMPORT_MAP = '<script src="/import-map.js"></script>';

/** A script example gets the list that it asks for. */
function pageFor(language, code) {
  const head = `<!doctype html>${IMPORT_MAP}<script type="module">import 'jubako'</script>`;
  if (language === 'html') return `${head}${code}<script>window.hasRun = true</script>`;
  const [, tag] = /querySelector\('(jubako-\w+)'\)/.exec(code);
  return `${head}<${tag}></${tag}><script type="module">${code};window.hasRun = true</script>`;
}

describe('the examples in the docs', () => {
  const open = useBrowser();

  for (const file of files) {
    [...readFileSync(file, 'utf8').matchAll(/^```(html|js)\n(.*?)^```/gms)].forEach(
      ([, language, code], index) => {
        it(`${file}, example ${index + 1}, shows content with no complaint`, async () => {
          const page = await open('/example', {
            routes: { '/example': pageFor(language, code) },
            init: () => {
              window.complaints = [];
              console.warn = console.error = (message) => window.complaints.push(message);
            },
          });
          await page.waitForFunction(() => {
            const cells = [...document.querySelectorAll('.jubako-cell')];
            const lists = [...document.querySelectorAll('jubako-recycler, jubako-carousel')];
            const isLoading =
              document.querySelector('.jubako-status') ||
              lists.some(({ loadStates }) => loadStates?.refresh.status === 'loading');
            return (
              window.complaints.length > 0 ||
              (window.hasRun && !isLoading && cells.some((cell) => cell.textContent.trim()))
            );
          });
          assert.deepEqual(await page.evaluate(() => window.complaints), []);
        });
      },
    );
  }
});
