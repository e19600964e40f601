import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { ESLint } from 'eslint';
import ts from 'typescript';
import { packageJson } from '../../scripts/entry-points.js';
import { planRenames } from '../../scripts/shrink/short-names.js';
import { measureSizes } from '../../scripts/size-ceilings.js';
import { typeProblems } from './type-check.js';

describe('the project', () => {
  it('has a linter that keeps imports pointing down, and the DOM out of the lower layers', async () => {
    const code = `import '../../elements/property-options.js';\nimport 'lit';\nimport '../../util/keys.js';\nexport const title = document.title;\n`;
    const [{ messages }] = await new ESLint().lintText(code, { filePath: 'src/core/content/entries.ts' });
    assert.deepEqual(
      messages.map(({ line, ruleId }) => `${line} ${ruleId}`),
      ['1 no-restricted-imports', '2 no-restricted-imports', '4 no-restricted-globals'],
    );
  });

  it('has a linter that keeps features out of the core, one way into each, and circles out of imports', async () => {
    const linter = new ESLint();
    const rulesBrokenBy = async (filePath, code) =>
      (await linter.lintText(code, { filePath }))[0].messages.map(({ line, ruleId }) => `${line} ${ruleId}`);
    const fromCore = `export type { SelectionMode } from '../../features/selection/index.js';\n`;
    assert.deepEqual(await rulesBrokenBy('src/core/input/pointer.ts', fromCore), [
      '1 no-restricted-imports',
      '1 jubako/no-import-cycle',
    ]);
    const fromFeature = `import '../grid/index.js';\nimport '../grid/grid-layout.js';\n`;
    assert.deepEqual(await rulesBrokenBy('src/features/loop/loop.ts', fromFeature), [
      '2 no-restricted-imports',
    ]);
    const throughTypes = `export type { List } from '../list/list.js';\n`;
    assert.deepEqual(await rulesBrokenBy('src/core/cells/cell.ts', throughTypes), [
      '1 jubako/no-import-cycle',
    ]);
  });

  it('has a linter that refuses script and CSS which Chromium 92 lacks, unless the code allows for that', async () => {
    const code = [
      `import { css } from 'lit';`,
      `export const last = [1].findLast(Boolean);`,
      `export const copy = structuredClone({ own: Object.hasOwn({}, 'a') });`,
      `export const stop = (signal: AbortSignal): void => signal.throwIfAborted();`,
      'export const sheet = css`p:has(b) { scale: 2; }`;',
      `export const shows = [1].at(0) && document.body.checkVisibility?.();`,
    ].join('\n');
    const [{ messages }] = await new ESLint().lintText(code, { filePath: 'src/features/loop/loop.ts' });
    assert.deepEqual(
      messages.map(({ line, message }) => `${line} ${message.split(' ')[0]}`),
      ['2 findLast', '3 structuredClone', '3 hasOwn', '4 throwIfAborted', '5 scale', '5 :has'],
    );
  });

  it('has built types that follow data to its view, and tags and events to their types', () => {
    const files = readdirSync('test/types')
      .filter((name) => name.endsWith('.ts'))
      .map((name) => `test/types/${name}`);
    const problems = typeProblems(new Map(files.map((file) => [file, readFileSync(file, 'utf8')])));
    assert.deepEqual(problems, []);
  });

  it('shortens only names whose every use it finds, so that the renamed source still has sound types', () => {
    const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile);
    const { fileNames, options } = ts.parseJsonConfigFileContent(config, ts.sys, process.cwd());
    const renames = [...planRenames(ts.createProgram(fileNames, options))].sort(([a], [b]) => b.pos - a.pos);
    const texts = new Map();
    for (const [identifier, name] of renames) {
      const { fileName, text } = identifier.getSourceFile();
      const { parent, end } = identifier;
      const isAlsoVariable =
        parent.name === identifier &&
        (ts.isShorthandPropertyAssignment(parent) || ts.isBindingElement(parent));
      const old = texts.get(fileName) ?? text;
      const plain = ts.isStringLiteral(identifier) ? `'${name}'` : name;
      const written = isAlsoVariable ? `${name}: ${identifier.text}` : plain;
      texts.set(fileName, old.slice(0, identifier.getStart()) + written + old.slice(end));
    }
    const host = ts.createCompilerHost(options);
    host.readFile = (file) => texts.get(file) ?? ts.sys.readFile(file);
    const renamed = ts.createProgram(fileNames, { ...options, skipLibCheck: true }, host);
    assert.ok(renames.length > 1000);
    assert.equal(ts.formatDiagnostics(renamed.getSemanticDiagnostics(), host), '');
  });

  it('has one version', () => {
    assert.equal(
      /VERSION = '(.*)'/.exec(readFileSync('src/util/version.ts', 'utf8'))[1],
      packageJson.version,
    );
  });

  it('keeps under its size ceilings, and its manual gives the sizes to within 1 KB', () => {
    const lines = readFileSync('docs/install.md', 'utf8').split('\n');
    for (const { name, bytes, ceiling } of measureSizes()) {
      assert.ok(
        bytes <= ceiling,
        `${name} is ${bytes} bytes gzipped, over its ceiling in scripts/size-ceilings.js`,
      );
      const line = lines.find((each) => each.startsWith(`| ${name}`) && each.includes(' KB'));
      const stated = Number(/([\d.]+) KB/.exec(line)?.[1]) * 1000;
      assert.ok(
        Math.abs(stated - bytes) < 1000,
        `${name} is ${bytes} bytes gzipped. Correct docs/install.md.`,
      );
    }
  });
});
