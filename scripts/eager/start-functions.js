// The list of the functions that a start runs, by their names in the source.
import { readFileSync } from 'node:fs';
import ts from 'typescript';

export const LIST_FILE = new URL('start-functions.json', import.meta.url);

/** By source file, as `find-start-functions.js` has found them. A name that is out of date only costs its gain. */
export const readStartFunctions = () => JSON.parse(readFileSync(LIST_FILE, 'utf8'));

const isFunction = (node) =>
  node.body &&
  (ts.isFunctionDeclaration(node) ||
    ts.isMethodDeclaration(node) ||
    ts.isArrowFunction(node) ||
    ts.isFunctionExpression(node));

const namesWhatIsInside = (node) =>
  ts.isFunctionDeclaration(node) ||
  ts.isClassDeclaration(node) ||
  ts.isClassElement(node) ||
  ts.isObjectLiteralElement(node) ||
  ts.isVariableDeclaration(node);

/**
 * Maps each function in a source file to a name that outlasts edits elsewhere in the file, such as `Viewport.draw`. A
 * callback is numbered within what holds it, as in `Viewport.draw.1`. Constructors and accessors are left out, because they
 * cannot be written as expressions.
 */
export function functionNames(file) {
  const names = new Map();
  const counts = new Map();
  function visit(node, outer) {
    const own = ts.isConstructorDeclaration(node)
      ? 'constructor'
      : namesWhatIsInside(node) && node.name?.text;
    let path = own ? [...outer, own] : outer;
    if (isFunction(node)) {
      const isNamed = own || (node.parent.initializer === node && node.parent.name.text);
      const count = (counts.get(path.join()) ?? 0) + 1;
      if (!isNamed) counts.set(path.join(), count);
      if (!isNamed) path = [...path, count];
      names.set(node, path.join('.'));
    }
    ts.forEachChild(node, (child) => visit(child, path));
  }
  visit(file, []);
  return names;
}

/** A source file's key in the list. */
export const keyOf = (path) => path.replaceAll('\\', '/').split('/src/').at(-1);

export const MARK = 'eager';

/** A TypeScript transformer that puts a comment before each listed function, since later steps shorten its name. */
export function markStartFunctions() {
  const listed = readStartFunctions();
  return (file) => {
    for (const [node, name] of functionNames(file))
      if (listed[keyOf(file.fileName)]?.includes(name))
        ts.addSyntheticLeadingComment(node, ts.SyntaxKind.MultiLineCommentTrivia, MARK);
    return file;
  };
}
