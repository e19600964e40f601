import { check } from '../../support/property.js';
import { masonryIsSound } from './masonry-property.js';

describe('masonry', () => {
  it('settles, never overlaps, and has no hole at rest, whatever the reader does', () =>
    check(masonryIsSound));

  it('closes a gap again that has reopened above the same card after a jump', () =>
    check(masonryIsSound, 200, 61_015));

  it('fills a lane whose earlier card a jump has left beyond the screen', () =>
    check(masonryIsSound, 200, 886_551));

  it('fills a lane whose last cards a jump has left before the screen', () =>
    check(masonryIsSound, 200, 2004));
});
