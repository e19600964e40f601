import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import ts from 'typescript';
import { looseEquality } from '../../scripts/shrink/loose-equality.js';

/** The operators that the build writes for `a === b` and `a !== b`, given the types of `a` and `b`. */
function operatorsFor(pairs) {
  const source = pairs.map(([a, b]) => `(<T,>(a: ${a}, b: ${b}) => [a === b, a !== b]);`).join('\n');
  const options = { strict: true, types: [], lib: ['lib.es5.d.ts'], target: ts.ScriptTarget.ES2022 };
  const host = ts.createCompilerHost(options);
  host.readFile = (file) => (file === 'pairs.ts' ? source : ts.sys.readFile(file));
  const program = ts.createProgram(['pairs.ts'], options, host);
  let code;
  program.emit(undefined, (_, text) => (code = text), undefined, false, { before: [looseEquality(program)] });
  return [...code.matchAll(/\[a (\S+) b, a (\S+) b\]/g)].map((match) => match.slice(1).join(' '));
}

describe("the build's comparisons", () => {
  it('are loose between values of one kind', () => {
    const pairs = [
      ["'idle' | 'loading'", "'idle'"],
      ['number | undefined', '0'],
      ['boolean', 'true | undefined'],
      ['Date | null', 'object'],
    ];
    assert.deepEqual(operatorsFor(pairs), Array(pairs.length).fill('== !='));
  });

  it('stay strict wherever a value could be converted, or null be taken for undefined', () => {
    const pairs = [
      ['string | number', 'string | number'],
      ['string | false', "''"],
      ['Date | string', 'string'],
      ['unknown', '0'],
      ['any', "'idle'"],
      ['T', 'T'],
      ['{}', '{}'],
      ['Date | null', 'Date | undefined'],
      ['string | undefined', 'undefined'],
    ];
    assert.deepEqual(operatorsFor(pairs), Array(pairs.length).fill('=== !=='));
  });
});
