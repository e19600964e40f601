/**
 * Whether a carousel in a row is dormant: it has not been scrolled, and is not under a pointer. Most rows of a wall are
 * only passed, so they skip what only scrolling needs, such as tiles beyond the viewport.
 */
export class Dormancy {
  isDormant = false;
  /** True for a carousel in a row until it has been scrolled, and again once it has been recycled. */
  isUnscrolled = false;
  readonly #onChange: () => void;

  constructor(onChange: () => void) {
    this.#onChange = onChange;
  }

  /** Starts afresh, in the course of a draw. Only a carousel in a row can be dormant. */
  reset(isCarouselInRow: boolean, isHovered = false): void {
    this.isUnscrolled = isCarouselInRow;
    this.isDormant = isCarouselInRow && !isHovered;
  }

  /** A pointer has come over the list, so that it may be about to scroll, or has left again. */
  setHovered(isHovered: boolean): void {
    const wasDormant = this.isDormant;
    this.reset(this.isUnscrolled, isHovered);
    if (this.isDormant !== wasDormant) this.#onChange();
  }

  scrolled(): void {
    if (this.isUnscrolled) this.#onChange();
    this.reset(false);
  }
}
