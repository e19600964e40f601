import ts from 'typescript';
import { declarationsOfMember, isOurs, membersNamed, partsOf, walk } from './member-uses.js';

/** How many levels of members, type arguments and signatures are compared where one type is used as another. */
const DEPTH = 3;

const declarationsOf = (member) => member?.declarations ?? [];

/**
 * Groups the declarations of members that have to go by one name, because a use may mean any of them, or because a value
 * of one type is used as another. A `Record` declares no members, so text stands for each of those. Returns the function that gives a declaration's group.
 */
export function linkMembers(checker, files) {
  const groups = new Map();
  const groupOf = (declaration) =>
    groups.get(declaration) ?? groups.set(declaration, [declaration]).get(declaration);
  function link(declarations) {
    const [largest, ...others] = [...new Set(declarations.map(groupOf))].sort((a, b) => b.length - a.length);
    for (const declaration of others.flat())
      groups.set(declaration, largest).get(declaration).push(declaration);
  }

  const compared = new Set();
  const objectsIn = (type) =>
    type
      ? partsOf(checker.getBaseConstraintOfType(type) ?? type).filter(
          ({ flags }) => flags & ts.TypeFlags.Object,
        )
      : [];
  const argumentsOf = (type) =>
    type.objectFlags & ts.ObjectFlags.Reference ? checker.getTypeArguments(type) : [];
  const isForeign = (type) =>
    type.objectFlags & (ts.ObjectFlags.ClassOrInterface | ts.ObjectFlags.Reference) &&
    !declarationsOf(type.symbol).some(isOurs);
  const typeOf = (symbol) => symbol && checker.getTypeOfSymbol(symbol);

  function compare(source, target, depth = DEPTH) {
    if (source === target || depth === 0) return;
    for (const from of objectsIn(source)) {
      for (const to of objectsIn(target)) {
        const pair = `${from.id} ${to.id} ${depth}`;
        if (from === to || compared.has(pair)) continue;
        compared.add(pair);
        if (isForeign(from) && isForeign(to)) {
          argumentsOf(from).forEach((each, i) =>
            compare(each, argumentsOf(to)[i] ?? argumentsOf(to)[0], depth),
          );
          continue;
        }
        for (const member of checker.getPropertiesOfType(from)) {
          const other = checker.getPropertyOfType(to, member.name);
          if (!other || (other.valueDeclaration === member.valueDeclaration && member.valueDeclaration))
            continue;
          const isRecord = (from.objectFlags | to.objectFlags) & ts.ObjectFlags.Mapped;
          link(
            [member, other].flatMap(
              (each) => each.declarations ?? (isRecord ? `${each.name} of a Record` : []),
            ),
          );
          compare(typeOf(member), typeOf(other), depth - 1);
        }
        const [[given], [expected]] = [from.getCallSignatures(), to.getCallSignatures()];
        if (!given || !expected) continue;
        compare(given.getReturnType(), expected.getReturnType(), depth - 1);
        given.parameters.forEach((each, i) =>
          compare(typeOf(expected.parameters[i]), typeOf(each), depth - 1),
        );
      }
    }
  }

  const typeAt = (node) => checker.getTypeAtLocation(node);
  for (const file of files) {
    walk(file, (node) => {
      if (ts.isIdentifier(node)) link(declarationsOfMember(checker, node) ?? []);
      for (const base of node.heritageClauses?.flatMap(({ types }) => types) ?? [])
        compare(typeAt(node), typeAt(base));
      if (ts.isAsExpression(node) || ts.isSatisfiesExpression(node))
        compare(typeAt(node.expression), typeAt(node.type));
      if (ts.isSpreadAssignment(node))
        for (const { name, symbol } of node.parent.properties)
          if (name?.text)
            link(
              [symbol, ...membersNamed(checker, typeAt(node.expression), name.text)].flatMap(declarationsOf),
            );
      if (ts.isCallExpression(node) && node.expression.getText() === 'Object.assign')
        for (const source of node.arguments.slice(1)) compare(typeAt(source), typeAt(node.arguments[0]));
      const expected = ts.isExpressionNode(node) && checker.getContextualType(node);
      if (expected) compare(typeAt(node), expected);
    });
  }
  return groupOf;
}
