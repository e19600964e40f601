// Lets the demo's pages import the package by its name, as an app with a bundler would.
const imports = {
  jubako: '/jubako.js',
  'jubako/paging': '/jubako.js',
  'jubako/offline': '/dist/paging/offline/index.js',
  idb: '/idb.js',
};
document.currentScript.after(
  Object.assign(document.createElement('script'), {
    type: 'importmap',
    textContent: JSON.stringify({ imports }),
  }),
);
