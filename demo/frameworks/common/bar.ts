// The bar above each app. It counts the tiles that the framework has mounted.

const APPS = ['React', 'Vue', 'Svelte', 'Angular', 'Lit', 'Gallery'];

const bar = document.createElement('header');
bar.className = 'bar';
bar.innerHTML = '<span class="brand">Jubako</span><h1></h1><nav aria-label="Frameworks"></nav>';
for (const name of APPS) {
  const link = Object.assign(document.createElement('a'), {
    href: `/${name.toLowerCase()}/`,
    textContent: name,
  });
  if (link.pathname === location.pathname) link.ariaCurrent = 'page';
  bar.lastElementChild?.append(link);
}
document.body.prepend(bar);

const heading = bar.querySelector('h1') as HTMLElement;
let mounted = 0;

/** Counts a tile until the function that it returns is called. */
export function countTile(): () => void {
  const add = (step: number) => void (heading.textContent = `${(mounted += step)} tiles mounted`);
  add(1);
  return () => add(-1);
}
