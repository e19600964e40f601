import ts from 'typescript';
import { extendsForeignType } from './kept-names.js';
import { walk } from './member-uses.js';

function baseOf(checker, node) {
  const clause = node.heritageClauses?.find(({ token }) => token === ts.SyntaxKind.ExtendsKeyword);
  return clause && checker.getTypeAtLocation(clause.types[0]).symbol?.declarations?.find(ts.isClassLike);
}

function privateUsesIn(node) {
  const uses = new Map();
  walk(
    node,
    (each) => ts.isPrivateIdentifier(each) && uses.set(each.text, [...(uses.get(each.text) ?? []), each]),
  );
  return [...uses.values()].sort((a, b) => b.length - a.length);
}

/**
 * Maps each `#name` of a class that users never get hold of to one of `names`, which no other member may have. The `#`
 * protects nothing there, and it stands before a fifth of all the members in the build.
 */
export function planPrivateRenames(checker, files, reached, names) {
  const isOpen = (node) => node && (reached.has(node) || isOpen(baseOf(checker, node)));
  const inheritedCount = (base) =>
    base ? privateUsesIn(base).length + inheritedCount(baseOf(checker, base)) : 0;
  const renames = new Map();
  for (const file of files.filter(({ fileName }) => !fileName.includes('/src/frameworks/'))) {
    for (const node of file.statements.filter(ts.isClassDeclaration)) {
      const uses = privateUsesIn(node);
      const checksBrand = uses.flat().some(({ parent }) => ts.isBinaryExpression(parent));
      if (checksBrand || isOpen(node) || extendsForeignType(checker, node)) continue;
      const first = inheritedCount(baseOf(checker, node));
      if (first + uses.length > names.length) continue;
      uses.forEach((each, rank) => each.forEach((use) => renames.set(use, names[first + rank])));
    }
  }
  return renames;
}
