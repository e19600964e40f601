// Has a service worker keep this page and its files, so that it opens with no network.
const { serviceWorker } = navigator;
await serviceWorker.register('offline-worker.js', { scope: 'offline.html' });
const { active } = await serviceWorker.ready;
serviceWorker.onmessage = () => (document.documentElement.dataset.offline = 'ready');
active.postMessage([location.href, ...performance.getEntriesByType('resource').map(({ name }) => name)]);
