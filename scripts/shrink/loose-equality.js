import ts from 'typescript';

const { TypeFlags, SyntaxKind } = ts;
const LOOSE = new Map([
  [SyntaxKind.EqualsEqualsEqualsToken, SyntaxKind.EqualsEqualsToken],
  [SyntaxKind.ExclamationEqualsEqualsToken, SyntaxKind.ExclamationEqualsToken],
]);
/** Between two values of one of these kinds, `==` converts nothing. */
const KINDS = [
  TypeFlags.StringLike,
  TypeFlags.NumberLike,
  TypeFlags.BooleanLike,
  TypeFlags.Object | TypeFlags.NonPrimitive,
];

/** `{}`, which is what is left of `unknown` after a check for null, also takes primitives. */
const isEmpty = (type) =>
  type.flags & TypeFlags.Object && type.getProperties().length + type.getCallSignatures().length === 0;

/** Whether `==` gives the same answer as `===` for any values of these types. */
function comparesAlike(left, right) {
  const sides = [left, right].map((type) => (type.isUnion() ? type.types : [type]));
  const values = sides.map((types) =>
    types.filter(({ flags }) => !(flags & (TypeFlags.Null | TypeFlags.Undefined))),
  );
  const may = (side, flag) => sides[side].some(({ flags }) => flags & flag);
  if ([0, 1].some((side) => may(side, TypeFlags.Null) && may(1 - side, TypeFlags.Undefined))) return false;
  // A test for `undefined` itself stays strict, because JavaScript callers pass `null` whatever the types say.
  if (values.some((types) => types.length === 0)) return false;
  return KINDS.some((kind) => values.flat().every((type) => type.flags & kind && !isEmpty(type)));
}

/** A TypeScript transformer. It writes `===` as `==` where the types of the operands show that both mean the same. */
export function looseEquality(program) {
  const checker = program.getTypeChecker();
  return (context) =>
    function visit(node) {
      const visited = ts.visitEachChild(node, visit, context);
      const loose = ts.isBinaryExpression(node) && LOOSE.get(node.operatorToken.kind);
      if (!loose) return visited;
      const { left, right } = ts.getOriginalNode(node);
      return comparesAlike(checker.getTypeAtLocation(left), checker.getTypeAtLocation(right))
        ? context.factory.updateBinaryExpression(
            visited,
            visited.left,
            context.factory.createToken(loose),
            visited.right,
          )
        : visited;
    };
}
