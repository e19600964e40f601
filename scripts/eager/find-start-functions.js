// node scripts/eager/find-start-functions.js
// Rewrites start-functions.json with the functions that run while the benchmark's shop starts, from Lit and from React.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import MagicString from 'magic-string';
import { chromium } from 'playwright-core';
import ts from 'typescript';
import { CHROME_ARGS, findChrome } from '../chrome.js';
import { root } from '../shell.js';
import { functionNames, keyOf, LIST_FILE } from './start-functions.js';

const SHOP = join(root, 'bench/contenders/shop');

/** Makes each function of a source file add its name to the page's `ran`. */
function instrumented({ path }) {
  const text = readFileSync(path, 'utf8');
  const code = new MagicString(text);
  for (const [{ body }, name] of functionNames(
    ts.createSourceFile(path, text, ts.ScriptTarget.Latest, true),
  )) {
    const note = `ran.add(${JSON.stringify(`${keyOf(path)} ${name}`)})`;
    if (ts.isBlock(body)) code.appendLeft(body.getStart() + 1, `${note};`);
    else code.appendLeft(body.getStart(), `(${note}, `).prependLeft(body.end, ')');
  }
  return { contents: code.toString(), loader: 'ts' };
}

async function functionsRunBy(browser, contender) {
  const { outputFiles } = await build({
    entryPoints: [join(SHOP, contender)],
    absWorkingDir: root,
    alias: {
      jubako: './src/index.ts',
      'jubako/react': './src/frameworks/react/index.ts',
      react: 'react',
      'react-dom': 'react-dom',
    },
    // The package declares side effects only for its built entry point.
    ignoreAnnotations: true,
    define: { 'process.env.NODE_ENV': '"production"' },
    bundle: true,
    jsx: 'automatic',
    write: false,
    plugins: [{ name: 'instrument', setup: ({ onLoad }) => onLoad({ filter: /\.ts$/ }, instrumented) }],
  });
  const page = await browser.newPage();
  await page.setContent('<!doctype html><main></main><script>ran = new Set()</script>');
  await page.addStyleTag({ path: join(SHOP, 'shop.css') });
  await page.addScriptTag({ content: outputFiles[0].text });
  await page.waitForSelector('.tile');
  return page.evaluate(async () => {
    for (let frame = 0; frame < 5; frame++) await new Promise(globalThis.requestAnimationFrame);
    return [...globalThis.ran];
  });
}

const browser = await chromium.launch({ executablePath: findChrome(), args: CHROME_ARGS });
const ran = new Set();
try {
  for (const contender of ['jubako.js', 'jubako-react-component.jsx'])
    for (const each of await functionsRunBy(browser, contender)) ran.add(each);
} finally {
  await browser.close();
}
const byFile = {};
for (const [file, name] of [...ran].sort().map((each) => each.split(' '))) (byFile[file] ??= []).push(name);
writeFileSync(LIST_FILE, `${JSON.stringify(byFile, undefined, 2)}\n`);
console.log(`${ran.size} functions run at a start. Format the list, and build again to use it.`);
