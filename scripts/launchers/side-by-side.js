/**
 * Runs `count` test files at once, each in a browser of its own from `createLauncher`. Tabs of one browser would not
 * do, because only the page in front gets frames and the focus. A browser starts when it is first needed.
 */
export function sideBySide(createLauncher, count) {
  const launchers = Array.from({ length: count }, createLauncher);
  const free = [...launchers];
  const bySession = new Map();
  return {
    name: launchers[0].name,
    type: launchers[0].type,
    concurrency: count,
    initialize: (...args) => Promise.all(launchers.map((launcher) => launcher.initialize(...args))),
    stop: () => Promise.all(launchers.map((launcher) => launcher.stop())),

    async startSession(id, url) {
      const launcher = free.pop();
      bySession.set(id, launcher);
      await launcher.startSession(id, url);
    },

    async stopSession(id) {
      const launcher = bySession.get(id);
      try {
        return launcher.isActive(id) ? await launcher.stopSession(id) : {};
      } finally {
        // Also after a crash, so that the files still to come have somewhere to run.
        bySession.delete(id);
        free.push(launcher);
      }
    },

    isActive: (id) => bySession.has(id),
    getPage: (id) => bySession.get(id).getPage(id),
    getBrowserUrl: (id) => bySession.get(id).getBrowserUrl(id),
    startDebugSession: (id, url) => launchers[0].startDebugSession(id, url),
  };
}
