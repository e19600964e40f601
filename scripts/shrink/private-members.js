import ts from 'typescript';
import { extendsForeignType, walk } from './member-uses.js';

export function baseOf(checker, node) {
  const clause = node.heritageClauses?.find(({ token }) => token === ts.SyntaxKind.ExtendsKeyword);
  return clause && checker.getTypeAtLocation(clause.types[0]).symbol?.declarations?.find(ts.isClassLike);
}

/** The `#names` of the classes that users never get hold of. The `#` protects nothing there, so they can be ordinary members. */
export function ordinaryPrivateNames(checker, files, reached) {
  const isOpen = (node) => node && (reached.has(node) || isOpen(baseOf(checker, node)));
  return files
    .filter(({ fileName }) => !fileName.includes('/src/frameworks/'))
    .flatMap(({ statements }) => statements.filter(ts.isClassDeclaration))
    .filter((node) => !isOpen(node) && !extendsForeignType(checker, node))
    .flatMap((node) => {
      const uses = [];
      walk(node, (each) => ts.isPrivateIdentifier(each) && uses.push(each));
      const checksBrand = uses.some(({ parent }) => ts.isBinaryExpression(parent));
      // A class and its base may each have a `#list`, which have to stay two members.
      const suffix = baseOf(checker, node) ? ` of ${node.name.text}` : '';
      return checksBrand ? [] : uses.map((use) => [use, use.text + suffix]);
    });
}
