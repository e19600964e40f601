/**
 * Returns a function that copies an array, or gives its last copy again if that has the same items. Copying reads every
 * index, which makes a framework track a reactive array, and an element sees a change only in a new array.
 */
export function createArrayCopier(): (value: unknown) => unknown {
  let last: unknown[] | undefined;
  return (value) => {
    if (!Array.isArray(value)) return value;
    const copy: unknown[] = value.slice();
    const old = last;
    return old?.length === copy.length && copy.every((item, i) => Object.is(item, old[i]))
      ? old
      : (last = copy);
  };
}
