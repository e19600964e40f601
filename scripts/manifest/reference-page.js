import { isDeepStrictEqual } from 'node:util';
import { format, resolveConfig } from 'prettier';
import { entryPoints } from '../entry-points.js';

const code = (text) => (text ? `\`${text}\`` : '');
const cell = (text = '') => text.replace(/\s+/g, ' ').replaceAll('|', '\\|');

function table(heads, rows) {
  const lines = [heads, heads.map(() => '-'), ...rows].map((row) => `| ${row.map(cell).join(' | ')} |`);
  return rows.length > 0 ? lines.join('\n') : '';
}

function signature({ name, static: isStatic, parameters = [], return: result }) {
  const list = parameters.map(({ name, optional, rest, type, default: fallback }) =>
    [rest && '...', name, optional && '?', type && `: ${type.text}`, fallback && ` = ${fallback}`]
      .filter(Boolean)
      .join(''),
  );
  return `${isStatic ? 'static ' : ''}${name}(${list.join(', ')})${result ? `: ${result.type.text}` : ''}`;
}

/** The tables of an element, for those of its features that pass. */
function tablesOf(element, passes) {
  const rows = (kind, cellsOf, only = () => true) =>
    (element[kind] ?? [])
      .filter((feature) => only(feature) && passes(kind, feature))
      .map((feature) => [...cellsOf(feature), feature.description]);
  const named = ({ name }) => [code(name)];
  const typeOf = ({ type, readonly }) => code(type?.text) + (readonly ? ', read only' : '');
  const detailOf = ({ type }) => code(/^CustomEvent<(.*)>$/s.exec(type.text)?.[1]);
  return [
    table(
      ['Property', 'Attribute', 'Type', 'Meaning'],
      [
        ...rows(
          'attributes',
          (each) => [code(each.name), code(each.name), typeOf(each)],
          ({ fieldName }) => !fieldName,
        ),
        ...rows(
          'members',
          (each) => [code(each.name), code(each.attribute), typeOf(each)],
          ({ kind }) => kind === 'field',
        ),
      ],
    ),
    table(
      ['Method', 'Does'],
      rows(
        'members',
        (each) => [code(signature(each))],
        ({ kind }) => kind === 'method',
      ),
    ),
    table(
      ['Event', '`detail`', 'When'],
      rows('events', (each) => [code(each.name), detailOf(each)]),
    ),
    table(
      ['CSS variable', 'Default', 'Meaning'],
      rows('cssProperties', (each) => [code(each.name), code(each.default)]),
    ),
    table(['Part', 'Meaning'], rows('cssParts', named)),
    table(['Custom state', 'Meaning'], rows('cssStates', named)),
  ];
}

/** The text of docs/reference.md. */
export async function referencePage({ modules }) {
  const elementOf = (tag) =>
    modules.flatMap(({ declarations }) => declarations).find(({ tagName }) => tagName === tag);
  const [recycler, carousel, row] = ['recycler', 'carousel', 'row'].map((name) =>
    elementOf(`jubako-${name}`),
  );
  const isShared = (kind, feature) =>
    [recycler, carousel].every((list) => list[kind]?.some((other) => isDeepStrictEqual(other, feature)));
  const section = (element, passes) => [
    `## \`<${element.tagName}>\``,
    `${element.description} Its class is ${code(element.name)}.`,
    ...tablesOf(element, passes),
  ];
  const isOwn = (kind, feature) => !isShared(kind, feature);

  const functions = modules.flatMap(({ path, declarations }) => {
    const rows = declarations
      .filter(({ tagName }) => !tagName)
      .map((each) => [code(each.kind === 'function' ? signature(each) : each.name), each.description]);
    const { name } = entryPoints.find(({ built }) => built === path);
    return rows.length > 0 ? [`## \`${name}\``, table(['Export', 'Does'], rows)] : [];
  });

  const page = [
    '# Reference',
    'Every member of the elements, and every function. `npm run reference` writes this page from the doc comments in `src/`.',
    '`jubako` has the exports of `jubako/elements`, and defines the tags. All events bubble and are composed.',
    '## Both lists',
    'What `<jubako-recycler>` and `<jubako-carousel>` have in common. `T` is the type of the items.',
    ...tablesOf(recycler, isShared),
    ...section(recycler, isOwn),
    ...section(carousel, isOwn),
    ...section(row, () => true),
    ...functions,
  ];
  return format(page.join('\n\n'), { ...(await resolveConfig(import.meta.url)), parser: 'markdown' });
}
