import ts from 'typescript';

/** A TypeScript transformer. It writes the DOM's constants, such as `Node.TEXT_NODE`, as the numbers that they are. */
export function domConstants(program) {
  const checker = program.getTypeChecker();
  return (context) =>
    function visit(node) {
      const isOfNode = ts.isPropertyAccessExpression(node) && node.expression.text === 'Node';
      const type = isOfNode && checker.getTypeAtLocation(node);
      return type && type.isNumberLiteral()
        ? context.factory.createNumericLiteral(type.value)
        : ts.visitEachChild(node, visit, context);
    };
}
