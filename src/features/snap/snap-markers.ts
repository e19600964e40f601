import type { Snapport, Stop } from '../../core/layout/stops.js';
import { isWebKit } from '../../core/viewport/frames.js';
import { createDiv } from '../../core/viewport/track.js';
import type { Viewport } from '../../core/viewport/viewport.js';
import { clamp } from '../../util/range.js';

/**
 * The empty elements that CSS scroll snap aligns to. Cells cannot serve: a fling would end at the last cell drawn, and
 * the browser follows the element that it has snapped to, even when that element is recycled. For the same reason a
 * marker is never moved, only replaced.
 */
export class SnapMarkers {
  readonly #viewport: Viewport;
  readonly #box = createDiv('markers');
  #markers = new Map<string, HTMLElement>();

  constructor(viewport: Viewport) {
    this.#viewport = viewport;
    this.#box.hidden = true;
    viewport.track.element.append(this.#box);
  }

  get isOn(): boolean {
    return !this.#box.hidden;
  }

  set isOn(isOn: boolean) {
    if (isOn !== this.isOn) this.#box.hidden = !isOn;
  }

  /** Places a marker at each stop. With `mustStop`, a fling cannot pass any of these markers. */
  show(stops: readonly Stop[], port: Snapport, mustStop: boolean): void {
    const { axis, scroller, metrics, track } = this.#viewport;
    const { paddingStart, paddingEnd, size } = metrics;
    const max = port.min + Math.max(0, scroller.trackLength + paddingStart + paddingEnd - size);
    const onTrack = (position: number): number => clamp(Math.round(position - scroller.shift), port.min, max);
    const stretches = stops.map(({ from, to }) => [onTrack(from), onTrack(to)] as const);
    const first = Math.min(...stretches.flat());
    const last = Math.max(...stretches.flat());
    // Cover the rest of the track with one long marker on each side. The browser scrolls freely inside a snap area that
    // is larger than the viewport.
    if (first - port.size > port.min) stretches.push([port.min, first - port.size]);
    // With scroll padding, WebKit does not count the very end as part of that area, so the end gets its own marker.
    if (last + port.size < max) stretches.push([last + port.size, max], [max, max]);

    const align = track.list.hasAttribute('reverse') ? 'end' : 'start';
    const old = this.#markers;
    const count = old.size;
    this.#markers = new Map();
    stretches.forEach(([from, to], n) => {
      const style =
        `${axis.start}:${from}px;${axis.size}:${to > from ? to - from + port.size : 1}px;` +
        `scroll-snap-align:${align};${mustStop && n < stops.length ? 'scroll-snap-stop:always' : ''}`;
      if (this.#markers.has(style)) return;
      const marker = old.get(style) ?? this.#box.appendChild(createDiv(''));
      if (!old.delete(style)) marker.style.cssText = style;
      this.#markers.set(style, marker);
    });
    for (const marker of old.values()) marker.remove();
    if (isWebKit() && (old.size || this.#markers.size !== count)) this.#resnap();
  }

  /**
   * WebKit remembers the marker that it snapped to by index, and follows whichever marker has that index now. Forcing a
   * layout with the markers hidden makes it forget.
   */
  #resnap(): void {
    if (!this.isOn) return;
    this.isOn = false;
    void this.#viewport.track.list.scrollTop;
    this.isOn = true;
  }

  remove(): void {
    this.#box.remove();
  }
}
