import { resolve } from 'node:path';
import ts from 'typescript';
import { entryPoints } from '../entry-points.js';
import { root } from '../shell.js';
import { isOurs } from './member-uses.js';

const hasTag = (node, tag) => ts.getJSDocTags(node).some(({ tagName }) => tagName.text === tag);

/** The declarations that can be reached from an entry point's types, or from a type marked `@keepNames`. */
export function publicDeclarations(checker, files) {
  const reached = new Set();
  // Declarations are followed and not types, because generic types can be instantiated without end.
  function follow(node) {
    if (reached.has(node) || !isOurs(node) || hasTag(node, 'internal')) return;
    if (node.name && ts.isPrivateIdentifier(node.name)) return;
    // Another copy of Jubako uses such a class, but does not extend it.
    if (ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Protected && hasTag(node.parent, 'keepNames'))
      return;
    reached.add(node);
    if (ts.isIdentifier(node)) {
      if (node.parent.name !== node || ts.isExportSpecifier(node.parent))
        followSymbol(checker.getSymbolAtLocation(node));
    } else
      ts.forEachChild(
        node,
        (child) => void (child === node.body || child === node.initializer || follow(child)),
      );
  }
  function followSymbol(symbol) {
    const target = symbol && symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
    for (const declaration of target?.declarations ?? []) follow(declaration);
  }
  for (const { source } of entryPoints) {
    const module = checker.getSymbolAtLocation(
      files.find(({ fileName }) => resolve(fileName) === resolve(root, source)),
    );
    checker.getExportsOfModule(module).forEach(followSymbol);
  }
  for (const file of files)
    for (const statement of file.statements) if (hasTag(statement, 'keepNames')) follow(statement);
  return reached;
}
