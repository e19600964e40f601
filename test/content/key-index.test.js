import { expect } from '@open-wc/testing';
import { KeyIndex } from '../../src/content/key-index.ts';
import { check, fc } from '../support/property.js';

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
});
