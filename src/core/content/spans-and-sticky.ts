/** Records the few entries of a section that span several lanes or are sticky, in ascending order of position. */
export class SpansAndSticky {
  readonly spans = new Map<number, number>();
  readonly sticky: number[] = [];

  /** Returns whether the entry spans several lanes. A sticky entry always spans all lanes. */
  add(position: number, span: unknown, isSticky: unknown): boolean {
    const lanes = isSticky || span === 'all' || span === true ? Infinity : Math.floor(Number(span));
    if (isSticky) this.sticky.push(position);
    if (lanes > 1) this.spans.set(position, lanes);
    return lanes > 1;
  }
}
