import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import ts from 'typescript';
import { parenthesizeMarked } from '../../scripts/eager/eager-functions.js';
import { functionNames, readStartFunctions } from '../../scripts/eager/start-functions.js';
import { walk } from '../../scripts/shrink/member-uses.js';
import { bundled } from '../../scripts/size-ceilings.js';

const parse = (name, text) => ts.createSourceFile(name, text, ts.ScriptTarget.Latest, true);

function countInParentheses(code) {
  let count = 0;
  walk(parse('code.js', code), (node) => {
    if (ts.isParenthesizedExpression(node) && ts.isFunctionLike(node.expression)) count++;
  });
  return count;
}

const load = (code) =>
  import(
    `data:text/javascript,${encodeURIComponent(
      code.replace('util/with-methods.js', pathToFileURL('dist/util/with-methods.js').href),
    )}`
  );

describe('the functions that a start runs', () => {
  const listed = Object.entries(readStartFunctions()).flatMap(([file, names]) =>
    names.map((name) => ({ file, name })),
  );

  it('are listed by names that the source still has, nine in ten at least', () => {
    const namesIn = (file) => {
      const text = ts.sys.readFile(`src/${file}`) ?? '';
      return [file, new Set(functionNames(parse(file, text)).values())];
    };
    const present = new Map(Object.keys(readStartFunctions()).map(namesIn));
    const gone = listed.filter(({ file, name }) => !present.get(file).has(name));
    assert.ok(gone.length < listed.length / 10, 'Run node scripts/eager/find-start-functions.js.');
  });

  it("are still in parentheses in an app's minified bundle, three in four at least", () => {
    const count = countInParentheses(bundled("import 'jubako'"));
    assert.ok(count > 0.75 * listed.length, `Only ${count} of ${listed.length} are.`);
  });

  it('work as before, wherever they stood and whatever they use', async () => {
    const source = `
      class Counter {
        #secret = 7;
        count = 0;
        /*eager*/ add(step = 1) { /* ${'Long enough to be moved. '.repeat(12)} */ this.count += step; return this; }
        get double() { return 2 * this.count; }
        /*eager*/ reveal() { return this.#secret; }
        /*eager*/ name() { return super.toString(); }
        /*eager*/ copy() { return new Counter().add(this.count); }
      }
      const early = hoisted(new Counter().add().add(2).copy());
      /*eager*/ function hoisted({ double }) {
        return [double]
          .filter(/*eager*/ (short) => short)
          .map(/*eager*/ (each) => /* This callback is long enough to be put in parentheses. */ each + 1);
      }
      /*eager*/ function own() { return this.value; }
      /*eager*/ function counted() { return arguments.length; }
      /*eager*/ async function later() { return 'later'; }
      const feature = { value: 5, own, /*eager*/ twice() { return 2 * this.value; } };
      const counter = new Counter();
      export default [early, feature.own(), feature.twice(), counted(1, 2), counter.reveal(), counter.name(), await later()];`;
    const { code } = parenthesizeMarked(source, 'sample.js');
    assert.equal(countInParentheses(code), 7);
    assert.deepEqual((await load(code)).default, [[7], 5, 10, 2, 7, '[object Object]', 'later']);
  });

  it('can be called by a method that a static block runs', async () => {
    const source = `
      export default class Early {
        static { this.value = new this().read(); }
        read() { return late(); }
      }
      /*eager*/ function late() { return 3; }`;
    const { code } = parenthesizeMarked(source, 'sample.js');
    assert.equal((await load(code)).default.value, 3);
  });
});
