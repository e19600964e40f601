// V8 compiles a function on the main thread when it is first called. A function in parentheses it compiles with its script,
// on another thread, while that script downloads. So the build puts the functions that a start runs in parentheses.
import { posix } from 'node:path';
import MagicString from 'magic-string';
import ts from 'typescript';
import { firstUseOnLoad, needsKeyword } from '../shrink/hoisting.js';
import { contains, isStatic, walk } from '../shrink/member-uses.js';
import { MARK } from './start-functions.js';

/** No source file imports it, so the build has to name it as an input. */
export const WITH_METHODS = 'src/util/with-methods.ts';

/** In characters. Moving less than this out of a class is not worth the bytes that it adds. */
const MIN_MOVED = 300;
/** In characters. A shorter callback, such as `(cell) => cell.index`, compiles too quickly to be worth its parentheses. */
const MIN_CALLBACK = 60;

const isKind = (kind) => (node) => node.kind === kind;
const isPlain = (node) => !node.asteriskToken && !node.modifiers;
const isTinyCallback = (node) => ts.isCallExpression(node.parent) && node.getWidth() < MIN_CALLBACK;
const isMarked = (node) => node.getFullText().slice(0, node.getLeadingTriviaWidth()).includes(`/*${MARK}*/`);

/** A method that uses `super` or a `#name` works only where it stands. */
const canBeProperty = (node) =>
  ts.isMethodDeclaration(node) &&
  isPlain(node) &&
  !contains(node, ts.isPrivateIdentifier) &&
  !contains(node, isKind(ts.SyntaxKind.SuperKeyword));

/** Assigned methods are enumerable, so the elements keep theirs. Static members run before any are assigned. */
const isSimpleClass = (node) =>
  ts.isClassDeclaration(node) && !node.heritageClauses && !node.members.some(isStatic);

/** `function f(a) {}` becomes `const f = ((a) => {})`. A constant is not hoisted, so it goes before `firstUse`. */
function writeAsConstant(code, node, firstUse) {
  const isArrow = !needsKeyword(node);
  code.update(node.getStart(), node.name.end, `const ${node.name.text} = (${isArrow ? '' : 'function '}`);
  if (isArrow) code.appendLeft(node.body.pos, ' =>');
  code.appendLeft(node.end, ');\n');
  if (firstUse?.pos < node.pos) code.move(node.pos, node.end, firstUse.pos);
}

/** `f(a) {}` becomes `f: (function (a) {})`. */
const writeAsProperty = (code, { name, end }) =>
  code.appendLeft(name.end, ': (function ').appendLeft(end, ')');

/** `class A { f() {} }` becomes `const A = withMethods(class A {}, { f: (function () {}) })`. */
function moveOutOfClass(code, node, methods) {
  for (const method of methods)
    writeAsProperty(code, method).appendLeft(method.end, ',').move(method.pos, method.end, node.end);
  code.prependRight(node.getStart(), `const ${node.name.text} = withMethods(`);
  code.prependRight(methods[0].pos, ', {').appendLeft(methods.at(-1).end, '});');
}

export function parenthesizeMarked(text, fileName) {
  const file = ts.createSourceFile(fileName, text, ts.ScriptTarget.Latest, true, ts.ScriptKind.JS);
  const code = new MagicString(text);
  const firstUse = firstUseOnLoad(file);
  let needsHelper = false;
  walk(file, (node) => {
    if (isSimpleClass(node)) {
      const methods = node.members.filter((each) => isMarked(each) && canBeProperty(each));
      if (methods.reduce((sum, each) => sum + each.getWidth(), 0) < MIN_MOVED) return;
      moveOutOfClass(code, node, methods);
      needsHelper = true;
    } else if (!ts.isFunctionLike(node) || !isMarked(node) || isTinyCallback(node)) return;
    else if (ts.isArrowFunction(node) || ts.isFunctionExpression(node))
      code.prependRight(node.getStart(), '(').prependLeft(node.end, ')');
    else if (node.parent === file && isPlain(node)) writeAsConstant(code, node, firstUse);
    else if (ts.isObjectLiteralExpression(node.parent) && canBeProperty(node)) writeAsProperty(code, node);
  });
  const helper = posix.relative(posix.dirname(fileName), 'util/with-methods.js');
  if (needsHelper) code.prepend(`import { withMethods } from '${helper}';\n`);
  return { code: code.toString(), map: code.generateMap({ hires: 'boundary' }) };
}

/** A Rollup output plugin. `paged` has no bytes to spare, so its folders stay as they are. */
export const eagerFunctions = {
  name: 'eager-functions',
  renderChunk: (code, { fileName }) =>
    code.includes(`/*${MARK}*/`) && !/^(paging|util)\//.test(fileName)
      ? parenthesizeMarked(code, fileName)
      : null,
};
