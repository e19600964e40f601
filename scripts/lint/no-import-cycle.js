import { existsSync, readFileSync, statSync } from 'node:fs';
import { dirname, relative, resolve } from 'node:path';
import typescript from 'typescript';

const cache = new Map();

/** The source files that a text imports or re-exports from, each with the place where it does. */
function importsIn(text, file) {
  return typescript
    .preProcessFile(text)
    .importedFiles.filter(({ fileName }) => fileName.startsWith('.'))
    .map(({ fileName, pos }) => ({ file: resolve(dirname(file), fileName.replace(/\.js$/, '.ts')), pos }));
}

function importsOf(file) {
  if (!existsSync(file)) return [];
  const { mtimeMs } = statSync(file);
  if (cache.get(file)?.mtimeMs !== mtimeMs)
    cache.set(file, { mtimeMs, imports: importsIn(readFileSync(file, 'utf8'), file) });
  return cache.get(file).imports;
}

/** The shortest chain of imports from one file to another, if there is one. */
function chainBetween(from, to) {
  const chains = new Map([[from, [from]]]);
  for (const [file, chain] of chains) {
    if (file === to) return chain;
    for (const next of importsOf(file))
      if (!chains.has(next.file)) chains.set(next.file, [...chain, next.file]);
  }
  return undefined;
}

/** An ESLint rule. The `no-cycle` rule of eslint-plugin-import passes over type imports, and this one does not. */
export const noImportCycle = {
  meta: { type: 'problem', schema: [], messages: { cycle: 'This import leads back here: {{chain}}.' } },
  create: (context) => ({
    Program() {
      const { filename, sourceCode, cwd } = context;
      for (const { file, pos } of importsIn(sourceCode.text, filename)) {
        const chain = chainBetween(file, filename)?.map((each) => relative(cwd, each));
        if (chain)
          context.report({
            loc: sourceCode.getLocFromIndex(pos),
            messageId: 'cycle',
            data: { chain: chain.join(' → ') },
          });
      }
    },
  }),
};
