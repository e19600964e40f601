import ts from 'typescript';

export const isOurs = (node) => /\/src\/(?!.*node_modules)/.test(node.getSourceFile().fileName);

export const isMember = (node) => ts.isClassElement(node) || ts.isTypeElement(node);

export function walk(node, visit) {
  visit(node);
  ts.forEachChild(node, (child) => walk(child, visit));
}

export const contains = (node, passes) =>
  passes(node) || ts.forEachChild(node, (child) => contains(child, passes));

export const isStatic = (member) =>
  ts.isClassStaticBlockDeclaration(member) ||
  member.modifiers?.some(({ kind }) => kind === ts.SyntaxKind.StaticKeyword);

export const partsOf = (type) => (type.isUnionOrIntersection() ? type.types.flatMap(partsOf) : [type]);

export const membersNamed = (checker, type, name) =>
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
    return [parent, ...of(checker.getContextualType(parent.parent))];
  return isMember(parent) ? [parent] : undefined;
}

/**
 * If a string names a member of a type of ours, returns the declarations of that member: as in `Pick<Entry, 'status'>`, or
 * as the argument for a parameter whose type extends `keyof Behavior`.
 */
export function declarationsOfKey(checker, string) {
  const { parent, text } = string;
  let subject;
  if (ts.isLiteralTypeNode(parent)) {
    const type = ts.isUnionTypeNode(parent.parent) ? parent.parent.parent : parent.parent;
    subject = type.objectType ?? type.typeArguments?.[0];
  } else if (ts.isCallExpression(parent)) {
    const { parameters, typeParameters } = checker.getResolvedSignature(parent)?.declaration ?? {};
    const name = parameters?.[parent.arguments.indexOf(string)]?.type?.typeName?.text;
    const { constraint } = typeParameters?.find((each) => each.name.text === name) ?? {};
    subject = constraint && ts.isTypeOperatorNode(constraint) ? constraint.type : undefined;
  }
  const members = subject ? membersNamed(checker, checker.getTypeAtLocation(subject), text) : [];
  return members.length > 0 ? members.flatMap(({ declarations = [] }) => declarations) : undefined;
}

/** A browser or a library may call any member of such a class by its name, as it does `adoptedCallback`. */
export function extendsForeignType(checker, node) {
  if (!ts.isClassLike(node) && !ts.isInterfaceDeclaration(node)) return false;
  return (node.heritageClauses ?? [])
    .flatMap(({ types }) =>
      types.flatMap((type) => checker.getTypeAtLocation(type).symbol?.declarations ?? []),
    )
    .some((base) => !isOurs(base) || extendsForeignType(checker, base));
}
