import ts from 'typescript';
import { contains, isStatic } from './member-uses.js';

/** Whether a function is a generator, or reads its own `this` or `arguments`. An arrow function can do none of these. */
const needsKeyword = (node) =>
  node.asteriskToken ||
  contains(
    node,
    (each) => each.kind === ts.SyntaxKind.ThisKeyword || (ts.isIdentifier(each) && each.text === 'arguments'),
  );

/** The parts of a statement that run while the module loads. */
function runOnLoad(statement) {
  if (ts.isFunctionDeclaration(statement)) return [];
  if (!ts.isClassDeclaration(statement)) return [statement];
  return [...(statement.heritageClauses ?? []), ...statement.members.filter(isStatic)];
}

/**
 * A TypeScript transformer that turns a module's function declarations into arrow functions, which minify better. Those are
 * not hoisted, so it stops at the first statement that may use one of the module's functions or classes on load.
 * V8 takes longer to parse them, which in every module would add 3% to a start. So only `paged`'s folders get them.
 */
export function arrowFunctions({ factory }) {
  const modifiersOf = ({ modifiers }, kind) => modifiers?.filter((modifier) => modifier.kind === kind);

  function converted(node) {
    if (!ts.isFunctionDeclaration(node) || needsKeyword(node)) return node;
    const arrow = factory.createArrowFunction(
      modifiersOf(node, ts.SyntaxKind.AsyncKeyword),
      undefined,
      node.parameters,
      undefined,
      undefined,
      node.body,
    );
    const declaration = factory.createVariableDeclaration(node.name, undefined, undefined, arrow);
    const statement = factory.createVariableStatement(
      modifiersOf(node, ts.SyntaxKind.ExportKeyword),
      factory.createVariableDeclarationList([declaration], ts.NodeFlags.Const),
    );
    return ts.setTextRange(statement, node);
  }

  return (file) => {
    if (!/\/src\/(paging|util)\//.test(file.fileName)) return file;
    const names = file.statements.flatMap(({ name }) => name?.text ?? []);
    const isOwnName = (node) => ts.isIdentifier(node) && names.includes(node.text);
    let needsHoisting = false;
    const statements = file.statements.map((statement) => {
      needsHoisting ||= runOnLoad(statement).some((part) => contains(part, isOwnName));
      return needsHoisting ? statement : converted(statement);
    });
    return factory.updateSourceFile(file, statements);
  };
}
