// Has a service worker keep this page and its files, so that it opens with no network.
const { serviceWorker } = navigator;
// Until then, some of the page's modules are still on their way, and would be missing from the list below.
if (document.readyState !== 'complete') await new Promise((loaded) => addEventListener('load', loaded));
await serviceWorker.register('offline-worker.js', { scope: 'offline.html' });
const { active } = await serviceWorker.ready;
serviceWorker.onmessage = () => (document.documentElement.dataset.offline = 'ready');
active.postMessage([location.href, ...performance.getEntriesByType('resource').map(({ name }) => name)]);
