import type { List } from '../../core/list/list.js';
import { setManagedAttribute } from '../../core/list/managed-attributes.js';

/** Gives a `role="grid"` its true counts of rows and columns, and each drawn entry its own. Without `isOn`, removes them. */
export function describeGrid({ element, scope, content, viewport }: List, isOn: boolean): void {
  const layout = isOn ? scope?.memory.geometry.layout : undefined;
  const [line, lane] = viewport.axis.horizontal ? ['col', 'row'] : ['row', 'col'];
  const lineOf = (index: number): number | undefined => layout?.lineOf && layout.lineOf(index) + 1;
  setManagedAttribute(
    element,
    `aria-${line}count`,
    layout && content.isOpenEnded ? -1 : lineOf(content.dataLength - 1),
  );
  setManagedAttribute(element, `aria-${lane}count`, layout?.lanes);
  for (const { index, host, declaredBox } of viewport.cells.all) {
    const target = declaredBox?.roleElement ?? host;
    const place = layout?.placeOf(index);
    setManagedAttribute(target, `aria-${line}index`, lineOf(index));
    setManagedAttribute(target, `aria-${lane}index`, place && (place.lane ?? 0) + 1);
    setManagedAttribute(target, `aria-${lane}span`, place?.span);
  }
}
