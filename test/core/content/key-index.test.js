import { expect } from '@open-wc/testing';
import { KeyIndex } from '../../../src/core/content/key-index.ts';
import { until } from '../../support/page.js';
import { check, fc } from '../../support/property.js';

describe('the key index', () => {
  it('finds every item again, however keys repeat, clash with positions or are missing', () => {
    const key = fc.option(fc.oneof(fc.nat(5), fc.constantFrom('0', '1', '1#2', '1#3', '', NaN)), {
      nil: undefined,
    });
    check(
      fc.property(fc.array(key, { maxLength: 20 }), (keys) => {
        const index = new KeyIndex();
        keys.forEach((each, i) => index.add(i - 3, each));
        keys.forEach((_, i) => expect(index.positionOf(index.identityAt(i - 3))).to.equal(i - 3));
        expect(index.positionOf('absent')).to.equal(undefined);
      }),
    );
  });

  it('is after replace what a new one would be', () => {
    const keys = fc.array(fc.option(fc.nat(8), { nil: undefined }), { maxLength: 12 });
    check(
      fc.property(fc.array(keys, { maxLength: 4 }), (arrays) => {
        const reused = new KeyIndex();
        for (const [n, array] of arrays.entries()) {
          const fresh = new KeyIndex();
          array.forEach((key, i) => fresh.add(i, key));
          reused.replace(array, (i) => array[i], arrays[n - 1]);
          expect(array.map((_, i) => reused.identityAt(i))).to.eql(array.map((_, i) => fresh.identityAt(i)));
          for (let key = 0; key <= 8; key++) expect(reused.positionOf(key)).to.equal(fresh.positionOf(key));
        }
      }),
    );
  });

  it('gives the same answers for a long array, however much of the last one was read', () => {
    const keys = fc.array(fc.option(fc.nat(400), { nil: undefined }), { maxLength: 300, size: 'max' });
    const steps = fc.array(fc.tuple(keys, fc.array(fc.nat(400), { maxLength: 3 })), { maxLength: 5 });
    check(
      fc.property(steps, (steps) => {
        const reused = new KeyIndex();
        for (const [n, [array, questions]] of steps.entries()) {
          const fresh = new KeyIndex();
          array.forEach((key, i) => fresh.add(i, key));
          reused.replace(array, (i) => array[i], steps[n - 1]?.[0]);
          for (const number of questions) {
            expect(reused.identityAt(number)).to.equal(fresh.identityAt(number));
            expect(reused.positionOfKey(number, 0)).to.equal(fresh.positionOfKey(number, 0));
          }
        }
      }),
    );
  });

  it('follows the edits of a long array without reading the keys that it knows', () => {
    const edits = fc.array(fc.tuple(fc.nat(299), fc.nat(3), fc.nat(299)), { minLength: 1, maxLength: 4 });
    check(
      fc.property(edits, (edits) => {
        const index = new KeyIndex();
        let items = Array.from({ length: 300 }, (_, i) => `key ${i}`);
        index.replace(items, (i) => items[i]);
        index.keyAt(299);
        for (const [from, count, to] of edits) {
          const former = items;
          let reads = 0;
          items = [...former];
          items.splice(to, 0, ...items.splice(from, count));
          index.replace(items, (i) => (reads++, items[i]), former);
          expect(items.map((_, i) => index.keyAt(i))).to.eql(items);
          expect(items.map((key) => index.positionOf(key))).to.eql([...items.keys()]);
          expect(reads).to.be.below(10);
        }
      }),
    );
  });

  it('does not read as far again for each new array, once the reader is deep in it', () => {
    const index = new KeyIndex();
    const items = [...Array(10_000).keys()];
    let reads = 0;
    const update = () => {
      reads = 0;
      index.replace(items, (i) => (reads++, i), items);
      index.keyAt(5000);
      return reads;
    };
    update();
    update();
    expect(update()).to.equal(0);
  });

  it('reads the keys of a long array as far as they are asked for, and the rest later', async () => {
    let furthest = 0;
    const index = new KeyIndex();
    index.replace(new Array(20_000), (i) => `key ${(furthest = i)}`);
    expect(index.positionOf('key 500')).to.equal(500);
    expect(furthest).to.be.below(1000);
    await until(() => furthest === 19_999);
  });
});
