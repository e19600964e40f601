import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { entryPoints } from '../entry-points.js';
import { root } from '../shell.js';
import { isMember, isOurs, walk } from './member-uses.js';

const hasTag = (node, tag) => ts.getJSDocTags(node).some(({ tagName }) => tagName.text === tag);

/** The declarations that can be reached from an entry point's types, or from a type marked `@keepNames`. */
export function publicDeclarations(program, files) {
  const checker = program.getTypeChecker();
  const reached = new Set();
  // Declarations are followed and not types, because generic types can be instantiated without end.
  function follow(node) {
    if (reached.has(node) || !isOurs(node) || hasTag(node, 'internal')) return;
    if (node.name && ts.isPrivateIdentifier(node.name)) return;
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
    const module = checker.getSymbolAtLocation(program.getSourceFile(join(root, source)));
    checker.getExportsOfModule(module).forEach(followSymbol);
  }
  for (const file of files)
    for (const statement of file.statements) if (hasTag(statement, 'keepNames')) follow(statement);
  return reached;
}

/** A browser or a library may call any member of such a class by its name, as it does `adoptedCallback`. */
export function extendsForeignType(checker, node) {
  if (!ts.isClassLike(node) && !ts.isInterfaceDeclaration(node)) return false;
  return (node.heritageClauses ?? [])
    .flatMap(({ types }) =>
      types.flatMap((type) => checker.getTypeAtLocation(type).symbol?.declarations ?? []),
    )
    .some((base) => !isOurs(base) || extendsForeignType(checker, base));
}

/** The checker takes the word of a cast, an intersection or a callback's parameter, though the object may not be ours. */
function isUnchecked({ parent }) {
  const holder = ts.findAncestor(parent, (node) => !ts.isTypeNode(node) && !ts.isTypeElement(node));
  const isOfCallback = ts.isParameter(holder) && ts.isArrowFunction(holder.parent);
  return ts.isIntersectionTypeNode(parent) || ts.isAsExpression(holder) || isOfCallback;
}

/** Our declarations of a type, and of its parts or arguments. */
function declarationsOf(type) {
  return (type.isUnionOrIntersection() ? type.types : [type])
    .flatMap((part) => [part, ...(part.aliasTypeArguments ?? [])])
    .flatMap(({ symbol }) => symbol?.declarations ?? [])
    .filter(isOurs);
}

/** The member names that something other than our compiled TypeScript may depend on. */
export function keptNames(program, files, reached) {
  const checker = program.getTypeChecker();
  const names = new Set([...reached].filter(isMember).map(({ name }) => name?.text));
  const keepMembersOf = ({ members = [] }) => members.forEach(({ name }) => names.add(name?.text));
  for (const file of files) {
    // A framework reads the props of its components, and the offline cache stores and posts its objects.
    const isForeign = /\/src\/(frameworks|paging\/offline)\//.test(file.fileName);
    walk(file, (node) => {
      // A string may name a member, as in `first('snap')` or `'key' in target`.
      if (ts.isStringLiteralLike(node) && !ts.isLiteralTypeNode(node.parent)) names.add(node.text);
      if (isForeign && ts.isTypeElement(node)) names.add(node.name?.text);
      if ((ts.isTypeLiteralNode(node) && isUnchecked(node)) || extendsForeignType(checker, node))
        keepMembersOf(node);
      if (ts.isAsExpression(node) && declarationsOf(checker.getTypeAtLocation(node.expression)).length === 0)
        declarationsOf(checker.getTypeAtLocation(node.type))
          .filter((each) => !ts.isClassLike(each))
          .forEach(keepMembersOf);
    });
  }
  const svelte = join(root, 'src/frameworks/svelte');
  for (const file of readdirSync(svelte).filter((name) => name.endsWith('.svelte')))
    for (const [, name] of readFileSync(join(svelte, file), 'utf8').matchAll(/\.(\w+)/g)) names.add(name);
  return names;
}
