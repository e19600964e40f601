import { expect } from '@open-wc/testing';
import { nextInLinkHeader } from '../../src/paging/http/link-header.ts';
import { check, fc } from '../support/property.js';

describe('the Link header', () => {
  it('gives the next link, whatever the titles around it hold', () => {
    const title = fc
      .array(fc.constantFrom(',', ';', '<x>', ' rel=next', '\\"', '\\\\', ' '))
      .map((parts) => parts.join(''));
    check(
      fc.property(fc.shuffledSubarray(['next', 'prev', 'last', 'next-archive']), title, (rels, text) => {
        const header = rels.map((rel) => `</a,b;${rel}> ; title="${text}";rel=${rel}; rel=next`).join(', ');
        expect(nextInLinkHeader(header)).to.equal(rels.includes('next') ? '/a,b;next' : undefined);
      }),
    );
  });
});
