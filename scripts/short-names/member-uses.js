import ts from 'typescript';

export const isOurs = (node) => /\/src\/(?!.*node_modules)/.test(node.getSourceFile().fileName);

export const isMember = (node) => ts.isClassElement(node) || ts.isTypeElement(node);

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
    const namesMember = !parent.dotDotDotToken && (parent.propertyName ?? parent.name) === identifier;
    return namesMember ? of(checker.getTypeAtLocation(parent.parent)) : undefined;
  }
  if (parent.name !== identifier) return undefined;
  if (ts.isObjectLiteralElement(parent) && ts.isObjectLiteralExpression(parent.parent))
    return of(checker.getContextualType(parent.parent));
  return isMember(parent) ? [parent] : undefined;
}

/** Whether a node is a key in a type such as `Pick<Entry, 'status'>`. That is gone from the build, but a test checks it. */
export function namesOurMemberInType(checker, node) {
  if (!ts.isStringLiteral(node) || !ts.isLiteralTypeNode(node.parent)) return false;
  const type = ts.isUnionTypeNode(node.parent.parent) ? node.parent.parent.parent : node.parent.parent;
  const subject = type.objectType ?? type.typeArguments?.[0];
  const members = subject ? membersNamed(checker, checker.getTypeAtLocation(subject), node.text) : [];
  return members.some(({ declarations = [] }) => declarations.some(isOurs));
}
