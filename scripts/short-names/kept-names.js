import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { entryPoints } from '../entry-points.js';
import { root } from '../shell.js';
import { isOurs, walk } from './member-uses.js';

const hasTag = (node, tag) => ts.getJSDocTags(node).some(({ tagName }) => tagName.text === tag);

/** The names of all the members that can be reached from an entry point's types, or from a type marked `@keepNames`. */
function reachableNames(program, files) {
  const checker = program.getTypeChecker();
  const names = new Set();
  const seen = new Set();
  // Declarations are followed and not types, because generic types can be instantiated without end.
  function follow(node) {
    if (seen.has(node) || !isOurs(node) || hasTag(node, 'internal')) return;
    seen.add(node);
    if (node.name && ts.isPrivateIdentifier(node.name)) return;
    if ((ts.isClassElement(node) || ts.isTypeElement(node)) && node.name) names.add(node.name.text);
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
    const module = checker.getSymbolAtLocation(program.getSourceFile(join(root, source)));
    checker.getExportsOfModule(module).forEach(followSymbol);
  }
  for (const file of files)
    for (const statement of file.statements) if (hasTag(statement, 'keepNames')) follow(statement);
  return names;
}

/** A browser or a library may call any member of such a class by its name, as it does `adoptedCallback`. */
function extendsForeignType(checker, node) {
  if (!ts.isClassLike(node) && !ts.isInterfaceDeclaration(node)) return false;
  return (node.heritageClauses ?? [])
    .flatMap(({ types }) =>
      types.flatMap((type) => checker.getTypeAtLocation(type).symbol?.declarations ?? []),
    )
    .some((base) => !isOurs(base) || extendsForeignType(checker, base));
}

/** The member names that something other than our compiled TypeScript may depend on. */
export function keptNames(program, files) {
  const checker = program.getTypeChecker();
  const names = reachableNames(program, files);
  const keepMembersOf = ({ members }) => members.forEach(({ name }) => names.add(name?.text));
  for (const file of files) {
    // A framework reads the members of its components, and the offline cache stores and posts its objects.
    const isForeign = /\/src\/(frameworks|paging\/offline)\//.test(file.fileName);
    walk(file, (node) => {
      // A string may name a member, as in `first('snap')` or `'key' in target`.
      if (ts.isStringLiteralLike(node)) names.add(node.text);
      if (isForeign && (ts.isClassElement(node) || ts.isTypeElement(node)) && node.name)
        names.add(node.name.text);
      // These types may describe an object that is not ours, and the checker takes their word for it.
      if (ts.isTypeLiteralNode(node) || extendsForeignType(checker, node)) keepMembersOf(node);
      if (!ts.isAsExpression(node)) return;
      const type = checker.getTypeAtLocation(node.type);
      for (const part of type.isUnionOrIntersection() ? type.types : [type])
        for (const { declarations = [] } of [part, ...(part.aliasTypeArguments ?? [])].flatMap(
          ({ symbol }) => symbol ?? [],
        ))
          declarations
            .filter((each) => isOurs(each) && ts.isInterfaceDeclaration(each))
            .forEach(keepMembersOf);
    });
  }
  const svelte = join(root, 'src/frameworks/svelte');
  for (const file of readdirSync(svelte).filter((name) => name.endsWith('.svelte')))
    for (const [, name] of readFileSync(join(svelte, file), 'utf8').matchAll(/\.(\w+)/g)) names.add(name);
  return names;
}
