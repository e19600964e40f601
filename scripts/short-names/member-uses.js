import ts from 'typescript';

export const isOurs = (node) => /\/src\/(?!.*node_modules)/.test(node.getSourceFile().fileName);

export function walk(node, visit) {
  visit(node);
  ts.forEachChild(node, (child) => walk(child, visit));
}

const membersNamed = (checker, type, name) =>
  (type?.isUnion() ? type.types : [type]).flatMap(
    (each) => (each && checker.getPropertyOfType(checker.getApparentType(each), name)) ?? [],
  );

/**
 * If an identifier names a member of an object, returns the declarations of that member. There are none where the type
 * does not tell, as for an index signature.
 */
export function declarationsOfMember(checker, identifier) {
  const { parent, text } = identifier;
  const of = (type) => membersNamed(checker, type, text).flatMap(({ declarations = [] }) => declarations);
  if (ts.isPropertyAccessExpression(parent) && parent.name === identifier)
    return of(checker.getTypeAtLocation(parent.expression));
  if (ts.isBindingElement(parent) && ts.isObjectBindingPattern(parent.parent)) {
    const isMember = !parent.dotDotDotToken && (parent.propertyName ?? parent.name) === identifier;
    return isMember ? of(checker.getTypeAtLocation(parent.parent)) : undefined;
  }
  if (parent.name !== identifier) return undefined;
  if (ts.isObjectLiteralElement(parent) && ts.isObjectLiteralExpression(parent.parent))
    return of(checker.getContextualType(parent.parent));
  return ts.isClassElement(parent) || ts.isTypeElement(parent) ? [parent] : undefined;
}
