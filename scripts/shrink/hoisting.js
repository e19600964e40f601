// What decides whether a function declaration may be written as a constant, and where that constant may stand.
import ts from 'typescript';
import { contains, isStatic } from './member-uses.js';

/** Whether a function is a generator, or reads its own `this` or `arguments`. An arrow function can do none of these. */
export const needsKeyword = (node) =>
  node.asteriskToken ||
  contains(
    node,
    (each) => each.kind === ts.SyntaxKind.ThisKeyword || (ts.isIdentifier(each) && each.text === 'arguments'),
  );

/** The parts of a statement that run while the module loads. */
function runOnLoad(statement) {
  if (ts.isFunctionDeclaration(statement)) return [];
  // A static block may call any of its class's methods.
  if (!ts.isClassDeclaration(statement) || statement.members.some(ts.isClassStaticBlockDeclaration))
    return [statement];
  return [...(statement.heritageClauses ?? []), ...statement.members.filter(isStatic)];
}

/** The first statement that may use one of the module's functions or classes while the module loads. */
export function firstUseOnLoad({ statements }) {
  const names = statements.flatMap(({ name }) => name?.text ?? []);
  const isOwnName = (node) => ts.isIdentifier(node) && names.includes(node.text);
  return statements.find((statement) => runOnLoad(statement).some((part) => contains(part, isOwnName)));
}
