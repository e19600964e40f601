import { check } from '../../support/property.js';
import { masonryIsSound } from './masonry-property.js';

describe('masonry', () => {
  it('settles, never overlaps, and has no hole at rest, whatever the reader does', () =>
    check(masonryIsSound));
});
