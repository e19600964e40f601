/** The few entries of a section that are wide or sticky, by rising position. */
export class SpansAndSticky {
  readonly spans = new Map<number, number>();
  readonly sticky: number[] = [];

  /** A sticky entry spans all lanes. Returns whether the entry is marked at all. */
  add(position: number, span: unknown, isSticky: unknown): boolean {
    const lanes = isSticky || span === 'all' || span === true ? Infinity : Math.floor(Number(span));
    if (isSticky) this.sticky.push(position);
    if (lanes > 1) this.spans.set(position, lanes);
    return lanes > 1;
  }
}
