import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { buildSync } from 'esbuild';
import * as jubako from 'jubako';
import { entryPoints, packageJson } from '../../scripts/entry-points.js';
import { referencePage } from '../../scripts/manifest/reference-page.js';

const manifest = JSON.parse(readFileSync(packageJson.customElements, 'utf8'));
const declarations = manifest.modules.flatMap((module) => module.declarations);
const elements = declarations.filter(({ tagName }) => tagName);
const sorted = (names) => [...new Set(names)].sort();
const namesOf = (features = []) => sorted(features.map(({ name }) => name));
const inAnyElement = (kind) => namesOf(elements.flatMap((element) => element[kind] ?? []));
const matches = (text, pattern) => sorted([...text.matchAll(pattern)].map(([, name]) => name));

/** It asks a bundler, because Node cannot import what `jubako/svelte` is made of. */
function exportsOf(file) {
  const options = { bundle: true, write: false, metafile: true, format: 'esm', packages: 'external' };
  const { metafile } = buildSync({ ...options, entryPoints: [file], loader: { '.svelte': 'text' } });
  return Object.values(metafile.outputs)[0].exports;
}

describe('the manifest', () => {
  it('defines the three tags', () => {
    const definitions = manifest.modules[0].exports.filter(
      ({ kind }) => kind === 'custom-element-definition',
    );
    assert.deepEqual(namesOf(definitions), ['jubako-carousel', 'jubako-recycler', 'jubako-row']);
  });

  it("has each entry point's own exports", () => {
    for (const { name, built } of entryPoints) {
      const { exports } = manifest.modules.find(({ path }) => path === built);
      const own = exportsOf(built).filter((each) => each !== 'html');
      assert.deepEqual(namesOf(exports.filter(({ kind }) => kind === 'js')), sorted(own), name);
    }
  });

  it("has each element's properties with their attributes, and nothing internal", () => {
    for (const { name, members } of elements) {
      jubako[name].finalize();
      for (const [property, { attribute = true, state }] of jubako[name].elementProperties) {
        if (state) continue;
        const member = members.find((each) => each.name === property);
        const expected = attribute === true ? property.toLowerCase() : attribute || undefined;
        assert.deepEqual([member?.name, member?.attribute], [property, expected]);
      }
    }
    assert.deepEqual(
      inAnyElement('members').filter((name) => /^(#|engine$|requestUpdate$|observedAttributes$)/.test(name)),
      [],
    );
  });

  it('has an @fires for each event of JubakoEventMap', () => {
    const events = matches(readFileSync('src/core/list/events.ts', 'utf8'), /'([\w-]+)': CustomEvent/g);
    assert.deepEqual(inAnyElement('events'), events);
  });

  it('has an @cssprop for each variable that is read, and an @csspart for each part in docs/styling.md', () => {
    const source = readdirSync('src', { recursive: true })
      .filter((file) => file.endsWith('.ts'))
      .map((file) => readFileSync(`src/${file}`, 'utf8'))
      .join('');
    const read = matches(source, /(?:var\(|getPropertyValue\(')(--jubako-[\w-]+)/g);
    assert.ok(read.includes('--jubako-gap'));
    assert.deepEqual(
      read.filter((name) => !inAnyElement('cssProperties').includes(name)),
      [],
    );
    assert.deepEqual(
      inAnyElement('cssParts'),
      matches(readFileSync('docs/styling.md', 'utf8'), /::part\(([\w-]+)\)/g),
    );
  });

  it('says what everything is for', () => {
    const features = elements.flatMap((element) =>
      ['members', 'events', 'cssProperties', 'cssParts'].flatMap((kind) => element[kind] ?? []),
    );
    assert.deepEqual(namesOf([...declarations, ...features].filter(({ description }) => !description)), []);
  });

  it('is what docs/reference.md was made of', async () => {
    const isCurrent = readFileSync('docs/reference.md', 'utf8') === (await referencePage(manifest));
    assert.ok(isCurrent, 'docs/reference.md is stale. Run: npm run reference');
  });
});
