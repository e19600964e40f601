import ts from 'typescript';
import { firstUseOnLoad, needsKeyword } from './hoisting.js';

/**
 * A TypeScript transformer that turns a module's function declarations into arrow functions, which minify better. Those are
 * not hoisted, so it stops at the first statement that may use one of the module's functions or classes on load.
 * V8 takes longer to parse them, which in every module would add 3% to a start. So only `paged`'s folders and the templates
 * get them, but for the templates' formats, which run at every start.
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
    if (!/\/src\/(paging|util|features\/templates)\/(?!formats)/.test(file.fileName)) return file;
    const firstUse = firstUseOnLoad(file);
    let needsHoisting = false;
    const statements = file.statements.map((statement) => {
      needsHoisting ||= statement === firstUse;
      return needsHoisting ? statement : converted(statement);
    });
    return factory.updateSourceFile(file, statements);
  };
}
