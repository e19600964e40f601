import { readdirSync, readFileSync } from 'node:fs';
import { join, posix, sep } from 'node:path';
import { create, ts } from '@custom-elements-manifest/analyzer';
import { litPlugin } from '@custom-elements-manifest/analyzer/src/features/framework-plugins/lit/lit.js';
import { entryPoints } from '../entry-points.js';
import { root } from '../shell.js';
import { typeTexts } from './type-text.js';

/** What only the browser and Lit use. */
const MACHINERY = /^(styles|properties|connectedCallback|disconnectedCallback)$/;

function readSources() {
  return readdirSync(join(root, 'src'), { recursive: true })
    .filter((file) => file.endsWith('.ts'))
    .map((file) => posix.join('src', file.replaceAll(sep, '/')))
    .sort()
    .map((file) =>
      ts.createSourceFile(file, readFileSync(join(root, file), 'utf8'), ts.ScriptTarget.ES2022, true),
    );
}

/** The analyzer leaves out the dots of a rest parameter, and the type of one with a default. */
const wholeParameters = {
  name: 'whole-parameters',
  analyzePhase({ node, moduleDoc }) {
    if (!ts.isFunctionDeclaration(node)) return;
    const { parameters } = moduleDoc.declarations.findLast(({ name }) => name === node.name.text) ?? {};
    parameters?.forEach((parameter, i) => {
      const { dotDotDotToken, type } = node.parameters[i] ?? {};
      if (dotDotDotToken) parameter.rest = true;
      if (type) parameter.type = { text: type.getText() };
    });
  },
};

/** The declarations behind an export, through any re-exports. Overloads hide the implementation after them. */
function declarationsOf(modules, path, name) {
  const module = modules.find((each) => each.path === path);
  const own = module?.declarations.filter((each) => each.name === name) ?? [];
  const from = module?.exports.find((each) => each.name === name)?.declaration.module;
  if (own.length > 1) return own.slice(0, -1);
  if (own.length > 0 || !from?.startsWith('.')) return own;
  return declarationsOf(modules, posix.join(posix.dirname(path), from).replace(/\.js$/, '.ts'), name);
}

function publicPart(declaration, { withWords, events }) {
  if (declaration.kind !== 'class') return declaration;
  const spelledOut = (member) => ({ ...member, type: member.type && { text: withWords(member.type.text) } });
  return {
    ...declaration,
    // The classes between are not exported, and their members are listed here.
    superclass: { name: 'ReactiveElement', package: 'lit' },
    members: declaration.members
      .filter(({ name, privacy = 'public' }) => privacy === 'public' && !MACHINERY.test(name))
      .map(spelledOut),
    attributes: declaration.attributes?.map(spelledOut),
    events: declaration.events?.map((event) => ({ ...event, type: { text: events.get(event.name) } })),
  };
}

/**
 * The custom-elements manifest, made of the doc comments. The analyzer describes every source file; a user can import
 * only the entry points, so those are the modules here.
 */
export function createManifest() {
  const sources = readSources();
  const texts = typeTexts(sources);
  const { schemaVersion, modules } = create({ modules: sources, plugins: [...litPlugin(), wholeParameters] });

  const [main, ...others] = entryPoints;
  const described = others.map(({ source, built }) => {
    const names = new Set(modules.find(({ path }) => path === source).exports.map(({ name }) => name));
    const declarations = [...names]
      .flatMap((name) => declarationsOf(modules, source, name))
      .map((declaration) => publicPart(declaration, texts));
    const exports = [...new Set(declarations.map(({ name }) => name))].map((name) => ({
      kind: 'js',
      name,
      declaration: { name, module: built },
    }));
    return { kind: 'javascript-module', path: built, declarations, exports };
  });

  // The main entry point is `jubako/elements` with the tags defined.
  const elements = described.find(({ declarations }) => declarations.some(({ tagName }) => tagName));
  const definitions = elements.declarations
    .filter(({ tagName }) => tagName)
    .map(({ name, tagName }) => ({
      kind: 'custom-element-definition',
      name: tagName,
      declaration: { name, module: elements.path },
    }));
  const exports = [...elements.exports, ...definitions];
  return {
    schemaVersion,
    modules: [{ kind: 'javascript-module', path: main.built, declarations: [], exports }, ...described],
  };
}
