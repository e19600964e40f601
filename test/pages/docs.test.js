import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { bundled } from '../../scripts/size-ceilings.js';
import { useBrowser } from './support.js';
import { typeProblems } from './type-check.js';

const files = [
  'README.md',
  ...readdirSync('docs')
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];
const IMPORT_MAP = '<script src="/import-map.js"></script>';

const blocksOf = (file, languages) =>
  [...readFileSync(file, 'utf8').matchAll(/^```(\w+)\n(.*?)^```/gms)]
    .map(([, language, code]) => ({ language, code }))
    .filter(({ language }) => languages.includes(language));

/** A script example gets the list that it asks for. A page that loads Jubako by itself gets no help with that. */
function pageFor(language, code) {
  const isModular = code.includes('jubako/modular');
  const loadsJubako = isModular || /src="[^"]*(jubako\.min|main)\.js"/.test(code);
  const head = `<!doctype html>${IMPORT_MAP}${loadsJubako ? '' : `<script type="module">import 'jubako'</script>`}`;
  if (language === 'html') return `${head}${code}<script>window.hasRun = true</script>`;
  const [, tag] = /querySelector\('(jubako-\w+)'\)/.exec(code);
  return `${head}<${tag}></${tag}><script type="module">${isModular ? bundled(code) : code};window.hasRun = true</script>`;
}

describe('the examples in the docs', () => {
  const open = useBrowser();

  for (const file of files) {
    blocksOf(file, ['html', 'js']).forEach(({ language, code }, index, blocks) => {
      it(`${file}, example ${index + 1}, shows content with no complaint`, async () => {
        const page = await open('/example', {
          routes: {
            '/example': pageFor(language, code),
            '/jubako.min.js': (route) => route.fulfill({ path: 'dist/jubako.min.js' }),
            '/main.js': blocks[index + 1]?.code ?? '',
          },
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
    });
  }

  it('that are TypeScript and import only Jubako compile', () => {
    const isSelfContained = (code) => /'jubako/.test(code) && !/from '(?!jubako)/.test(code);
    const sources = files.flatMap((file) =>
      blocksOf(file, ['ts'])
        .map(({ code }, index) => [`${file}.${index + 1}.ts`, code])
        .filter(([, code]) => isSelfContained(code)),
    );
    assert.notEqual(sources.length, 0);
    assert.deepEqual(typeProblems(new Map(sources)), []);
  });
});
