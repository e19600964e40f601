// node test/released/record-surface.js
// Adds to surface.json what the built package offers and documents. Run it at a release. It never removes a name.
import { readdirSync, readFileSync } from 'node:fs';
import { stop } from '../../scripts/shell.js';
import { openBrowser } from './browser.js';
import { describedElements, surveyPackage, surveyPage } from './survey.js';
import { readRecord, writeRecord } from './records.js';

const described = (listOf, keeps = () => true) =>
  describedElements().flatMap((element) =>
    (element[listOf] ?? []).filter(keeps).map(({ name }) => `${element.tagName} ${name}`),
  );
const isProperty = (member) => member.kind === 'field' && !member.static;
const docs = readdirSync('docs')
  .filter((name) => name.endsWith('.md'))
  .map((name) => readFileSync(`docs/${name}`, 'utf8'))
  .join();

/** An element has more than it promises, such as the members of Lit. Of these kinds, only what is documented counts. */
const documented = {
  properties: described('members', isProperty),
  'writable properties': described('members', (member) => isProperty(member) && !member.readonly),
  methods: described('members', (member) => member.kind === 'method' && !member.static),
  statics: described('members', (member) => member.static),
  attributes: described('attributes'),
  events: described('events'),
  parts: described('cssParts'),
  'CSS variables': described('cssProperties'),
  classes: [...docs.matchAll(/`\.(jubako-[a-z-]+)`/g)].map(([, name]) => name),
};

const browser = await openBrowser();
const found = {
  ...surveyPackage(),
  ...(await surveyPage(browser, 'script')),
  ...(await surveyPage(browser, 'modules')),
};
await browser.close();

const unseen = Object.entries(documented).flatMap(([kind, names]) =>
  names.filter((name) => !found[kind].includes(name)),
);
if (unseen.length > 0)
  stop(
    `These are documented, but were not seen. Use them in test/released/page/surface.js:\n${unseen.join('\n')}`,
  );

const record = readRecord('surface');
for (const [kind, names] of Object.entries({ ...found, ...documented }))
  record[kind] = [...new Set([...(record[kind] ?? []), ...names])].sort();
await writeRecord('surface', record);
