import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { it } from 'node:test';
import { JubakoCarousel, JubakoRecycler, JubakoRow } from 'jubako';
import { typeProblems } from './type-check.js';

it("React's components have a prop for every property, and catch the same mistakes, without strict", () => {
  const classes = { RecyclerProps: JubakoRecycler, CarouselProps: JubakoCarousel, RowProps: JubakoRow };
  const everyProp = Object.entries(classes).map(([props, { elementProperties }]) => {
    const names = JSON.stringify([...elementProperties.keys()]);
    return `export const names${props}: (keyof import('jubako/react').${props})[] = ${names};`;
  });
  const sources = new Map([
    ['test/types/react.tsx', readFileSync('test/types/react.tsx', 'utf8')],
    ['test/types/every-prop.ts', everyProp.join('\n')],
  ]);
  assert.deepEqual(typeProblems(sources, { strict: false, jsx: 'react-jsx' }), []);
});
