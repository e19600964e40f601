import { StrictMode, useEffect } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { mount, settle } from '../../support/page.js';

let roots = [];
/** The names of the `Tracked` components that are mounted. */
export const mounted = new Set();

afterEach(() => {
  for (const root of roots) root.unmount();
  roots = [];
});

/** Renders under StrictMode. `show` renders again at once, and `update` also waits for the lists to rest. */
export function app(options) {
  const container = mount('');
  container.style.width = '600px';
  const root = createRoot(container, options);
  roots.push(root);
  const show = (content) => flushSync(() => root.render(<StrictMode>{content}</StrictMode>));
  return {
    container,
    root,
    show,
    async update(content) {
      show(content);
      await settle();
      return container.querySelector('jubako-recycler, jubako-carousel');
    },
  };
}

export function Tracked({ name, className = 'tile', children = name }) {
  useEffect(() => {
    mounted.add(name);
    return () => void mounted.delete(name);
  }, [name]);
  return <div className={className}>{children}</div>;
}
