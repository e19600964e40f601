// The index: one page of the demo running in a frame, beside the files that it is made of.
import { create, PAGES } from './shell.js';

/** Every page has these, and they are not what it is about. */
const SCAFFOLDING = ['/shell.js', '/import-map.js', '/dist/jubako.min.js'];

const wanted = new URLSearchParams(location.search).get('page');
const page = Object.hasOwn(PAGES, wanted) ? wanted : '/';
const $ = (selector) => document.querySelector(selector);

/** Adds a file to `files`, and then the scripts that it names. */
async function collect(url, files = new Map()) {
  if (files.has(url.pathname) || SCAFFOLDING.includes(url.pathname)) return files;
  const response = await fetch(url);
  if (!response.ok) throw new Error(`${url.pathname} answered ${response.status}`);
  const text = await response.text();
  files.set(url.pathname, text);
  for (const [, script] of text.matchAll(/(?:src=|from |import |register\()["']([\w./-]+\.js)["']/g))
    await collect(new URL(script, url), files);
  return files;
}

function showFiles(files) {
  const { highlight, languages } = window.Prism;
  const buttons = [...files].map(([path, text]) => {
    const button = create('button', {}, path.split('/').at(-1) || 'index.html');
    button.addEventListener('click', () => {
      for (const each of buttons) each.ariaPressed = String(each === button);
      // Prism escapes the text that it marks up.
      $('.source code').innerHTML = highlight(text, path.endsWith('.js') ? languages.js : languages.html);
      $('.source pre').scrollTo(0, 0);
    });
    return button;
  });
  $('.source header').append(...buttons);
  buttons[0].click();
}

/** The index has the bar, so the page is shown only once its own is out of the way. */
function frameOf(path) {
  const frame = create('iframe', { src: path, title: PAGES[path], style: 'visibility: hidden' });
  const textContent = 'body { grid-template-rows: 0 minmax(0, 1fr) } .bar { display: none }';
  frame.addEventListener('load', () => {
    frame.contentDocument?.head.append(create('style', { textContent }));
    frame.style.visibility = '';
  });
  return frame;
}

$('.pages').append(
  ...Object.entries(PAGES).map(([path, title]) =>
    create('a', { href: `?page=${path}`, ariaCurrent: path === page ? 'page' : null }, title),
  ),
);
$('.pages [aria-current]').scrollIntoView({ block: 'nearest', inline: 'center' });

document.title = `${PAGES[page]} · ${document.title}`;
$('#title').textContent = PAGES[page];
$('.running a').href = page;
$('.running').append(frameOf(page));

collect(new URL(page, location.href)).then(showFiles, (error) => {
  $('.source code').textContent =
    `The source could not be loaded: ${error.message}. Is the demo still running?`;
});
