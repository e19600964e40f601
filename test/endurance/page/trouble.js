const trouble = [];
let isExcused = () => false;

/** `test` is asked at the time that a message is logged. */
export const excuse = (test) => (isExcused = test);

/** Collects what reaches `window` or the console. The failures that the server causes are logged, and rightly so. */
export function watchForTrouble() {
  addEventListener('error', ({ error, message }) =>
    trouble.push(`An error reached window: ${error?.stack ?? message}`),
  );
  addEventListener('unhandledrejection', ({ reason }) =>
    trouble.push(`A rejection reached window: ${reason?.stack ?? reason}`),
  );
  for (const level of ['warn', 'error']) {
    console[level] = (message) =>
      /on purpose/.test(message) || isExcused(message) || trouble.push(`It was logged: ${message}`);
  }
}

export const takeTrouble = () => trouble.splice(0);
