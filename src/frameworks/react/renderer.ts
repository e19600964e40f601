import { isValidElement, type ReactNode } from 'react';
import { OutletRenderer } from '../outlet-renderer.js';

/** Shows the JSX that a view returns. */
export const renderer = new OutletRenderer<ReactNode>(
  isJsx,
  'A view returned JSX outside React. Render the list with <Recycler> or <Carousel> from jubako/react.',
);

function isJsx(result: unknown): boolean {
  return isValidElement(result) || (Array.isArray(result) && result.some(isJsx));
}
