// Finds what the built package offers, as lists of names by their kind.
import typescript from 'typescript';
import { importable, modules, readBuilt } from './built-package.js';

const LISTS = ['jubako-recycler', 'jubako-carousel'];

/** Private names, symbols, and what only the browser calls. */
const MACHINERY = /^(#|__|(dis)?connectedCallback$)/;

/** The elements as the package's manifest describes them. */
export const describedElements = () =>
  JSON.parse(readBuilt('jubako/custom-elements.json'))
    .modules.flatMap(({ declarations }) => declarations)
    .filter(({ tagName }) => tagName);

/** What an app's compiler sees: each entry point's declarations, and the members of the types among them. */
export function surveyPackage() {
  const { ModifierFlags, SymbolFlags, TypeFlags } = typescript;
  const file = 'test/released/imports.ts';
  const { options } = typescript.convertCompilerOptionsFromJson(
    { module: 'nodenext', strict: true, types: [] },
    '.',
  );
  const host = typescript.createCompilerHost(options);
  const text = modules.map((name) => `import {} from '${name}';`).join('');
  host.readFile = (path) => (path === file ? text : typescript.sys.readFile(path));
  const program = typescript.createProgram([file], options, host);
  const checker = program.getTypeChecker();
  const isOwnAndPublic = (declaration) =>
    !declaration.getSourceFile().fileName.includes('/node_modules/') &&
    !(typescript.getCombinedModifierFlags(declaration) & ModifierFlags.NonPublicAccessibilityModifier);

  const [values, types, members] = [[], [], new Set()];
  for (const { moduleSpecifier } of program.getSourceFile(file).statements) {
    const module = checker.getSymbolAtLocation(moduleSpecifier);
    for (const exported of module ? checker.getExportsOfModule(module) : []) {
      const symbol = exported.flags & SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
      // The compiler gives an export that leads nowhere every meaning.
      if (!symbol.declarations) continue;
      if (symbol.flags & SymbolFlags.Value) values.push(`${moduleSpecifier.text} ${exported.name}`);
      if (!(symbol.flags & SymbolFlags.Type)) continue;
      types.push(`${moduleSpecifier.text} ${exported.name}`);
      const type = checker.getDeclaredTypeOfSymbol(symbol);
      for (const choice of type.isUnion() ? type.types : [])
        if (choice.flags & TypeFlags.StringLiteral) members.add(`${exported.name} '${choice.value}'`);
      for (const { name, declarations } of checker.getPropertiesOfType(type))
        if (!MACHINERY.test(name) && declarations?.some(isOwnAndPublic))
          members.add(`${exported.name} ${name}`);
    }
  }
  return {
    'entry points': importable,
    'declared values': values,
    'exported types': types,
    'members of types': [...members],
  };
}

/** What a page sees that has loaded Jubako in one `form`: as `modules` or as the `script`. */
export const surveyPage = (browser, form) =>
  browser.withPage(form, async (page) => {
    const call = (name, argument) =>
      page.evaluate(([name, argument]) => window.surface[name](argument), [name, argument]);
    await call(
      'inspect',
      describedElements().map(({ tagName }) => tagName),
    );
    await call('use');
    for (const tag of LISTS) await call('useVariables', tag);
    for (const tag of LISTS) {
      await call('offerBand', tag);
      await page.mouse.move(20, 20);
      await page.mouse.down();
      await page.mouse.move(250, 60, { steps: 3 });
      await call('lookAtBand', tag);
      await page.mouse.up();
    }
    return call('findings');
  });
