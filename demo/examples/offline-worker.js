// Keeps a copy of every file that the offline page has loaded, except the API's answers, which are Jubako's.
const FILES = 'jubako-demo-files';

async function fetchAndKeep(request) {
  const cache = await caches.open(FILES);
  try {
    const response = await fetch(request);
    if (response.ok) await cache.put(request, response.clone());
    return response;
  } catch {
    return (await cache.match(request)) ?? Response.error();
  }
}

const isFile = (url) => !new URL(url).pathname.startsWith('/api/');

addEventListener('activate', (event) => event.waitUntil(self.clients.claim()));
addEventListener(
  'fetch',
  (event) => isFile(event.request.url) && event.respondWith(fetchAndKeep(event.request)),
);

// On the first visit, the page's files were loaded before there was a worker, so the page names them.
addEventListener('message', (event) => {
  const kept = Promise.all(event.data.filter(isFile).map(fetchAndKeep));
  event.waitUntil(kept.then(() => event.source.postMessage('kept')));
});
