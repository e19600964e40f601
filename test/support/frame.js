import { mount } from './page.js';

/** The body of a new frame that has the styles of this page. */
export async function frameBody() {
  const { firstChild: frame } = mount(
    '<iframe style="width:700px;height:450px" srcdoc="<!doctype html>"></iframe>',
  );
  await new Promise((loaded) => frame.addEventListener('load', loaded));
  for (const style of document.querySelectorAll('style'))
    frame.contentDocument.head.append(style.cloneNode(true));
  return frame.contentDocument.body;
}
