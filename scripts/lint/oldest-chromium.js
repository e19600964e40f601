// A rule that holds the source to what the oldest supported Chromium has, by MDN's compatibility data.
import { createRequire } from 'node:module';

const { api, css, javascript } = createRequire(import.meta.url)('@mdn/browser-compat-data');

/** The engine of TVs from 2023. See docs/browsers.md. */
const OLDEST_CHROMIUM = 92;

/** The version from which Chromium has a feature whole and with no prefix, if that is later than the oldest. */
function lateVersionOf(feature) {
  const statements = [feature?.__compat?.support.chrome ?? []].flat();
  const versions = statements
    .filter((each) => !each.prefix && !each.alternative_name && !each.flags)
    .map(({ version_added }) => Number.parseInt(String(version_added).replace('≤', '')) || Infinity);
  const version = Math.min(...versions);
  return statements.length > 0 && version > OLDEST_CHROMIUM ? version : undefined;
}

/** TypeScript declares `Object.hasOwn` on `ObjectConstructor`, and MDN lists `ReadonlyArray`'s members under `Array`. */
function memberOf(owner, name) {
  const plain = owner.replace(/^Readonly|Constructor$/, '');
  const feature = javascript.builtins[plain] ?? javascript.builtins.Intl[plain] ?? api[plain];
  return feature?.[name] ?? feature?.[`${name}_static`];
}

/** The CSS properties, values, selectors and at-rules in a style sheet, each with its entry in the data. */
function* cssFeaturesIn(text) {
  const code = text.replace(/\/\*[^]*?\*\//g, '');
  for (const [, name, value] of code.matchAll(/[{;]\s*([a-z][\w-]*):\s([^;{}]+)(?=;)/g)) {
    yield [name, css.properties[name]];
    for (const word of value.match(/[a-z][\w-]*/g) ?? [])
      yield [`${name}: ${word}`, css.properties[name]?.[word]];
    for (const [, call] of value.matchAll(/([a-z][\w-]*)\(/g))
      yield [`${call}()`, css.types[call] ?? css.types.color[call]];
    if (/\d[dsl]v[hwbi]\b/.test(value)) yield ['dvh', css.types.length.viewport_percentage_units_dynamic];
  }
  for (const [, name] of code.matchAll(/:([a-z][\w-]*)/g)) yield [`:${name}`, css.selectors[name]];
  for (const [, name] of code.matchAll(/@([a-z][\w-]*)/g)) yield [`@${name}`, css['at-rules'][name]];
  if (/^\s*&/m.test(code)) yield ['nesting', css.selectors.nesting];
}

/** `a.b?.()`, `a.b?.c`, `a.b ?? c` and `typeof a.b` all allow for a missing `b`. */
function isGuarded(node) {
  const { parent } = node;
  return (
    (parent.optional && (parent.callee ?? parent.object) === node) ||
    (parent.operator === '??' && parent.left === node) ||
    parent.operator === 'typeof'
  );
}

export const oldestChromium = {
  meta: {
    type: 'problem',
    schema: [{ type: 'object', properties: { allow: { type: 'array', items: { type: 'string' } } } }],
  },
  create(context) {
    const { program, esTreeNodeToTSNodeMap } = context.sourceCode.parserServices;
    const checker = program.getTypeChecker();
    const allowed = context.options[0]?.allow ?? [];

    function check(node, name, feature) {
      const version = lateVersionOf(feature);
      if (!version || allowed.includes(name)) return;
      const when = version === Infinity ? 'is not in Chromium' : `came in Chromium ${version}`;
      context.report({
        node,
        message: `${name} ${when}, and TVs have ${OLDEST_CHROMIUM}. Use a fallback, as src/util/fallbacks.ts does.`,
      });
    }

    /** Where the platform's own types declare what a node names. */
    const declarationsOf = (node) =>
      (checker.getSymbolAtLocation(esTreeNodeToTSNodeMap.get(node))?.declarations ?? []).filter((each) =>
        program.isSourceFileDefaultLibrary(each.getSourceFile()),
      );

    return {
      MemberExpression(node) {
        const { object, property, computed } = node;
        const [declaration] = computed || isGuarded(node) ? [] : declarationsOf(property);
        if (!declaration) return;
        // A member of a mixin, such as `ARIAMixin`, is listed under the interfaces that have it.
        const owners = [declaration.parent.name?.text, object.name, 'Element', 'HTMLElement', 'Document'];
        const owner = owners.find((each) => each && memberOf(each, property.name));
        if (owner) check(property, property.name, memberOf(owner, property.name));
      },
      ':matches(CallExpression, NewExpression) > Identifier.callee, BinaryExpression[operator="instanceof"] > Identifier.right'(
        node,
      ) {
        if (declarationsOf(node).length > 0)
          check(node, node.name, javascript.builtins[node.name] ?? api[node.name]);
      },
      StaticBlock: (node) => check(node, 'A static block', javascript.classes.static.initialization_blocks),
      'Literal[regex.flags=/v/]': (node) => check(node, 'The v flag', javascript.builtins.RegExp.unicodeSets),
      'TaggedTemplateExpression[tag.name="css"]'(node) {
        for (const [name, feature] of cssFeaturesIn(context.sourceCode.getText(node.quasi)))
          check(node.tag, name, feature);
      },
    };
  },
};
