import ts from 'typescript';
import { isOurs, walk } from './member-uses.js';

const isReadonlyField = (declaration) =>
  (ts.isPropertyDeclaration(declaration) || ts.isPropertySignature(declaration)) &&
  (ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Readonly) !== 0;

/**
 * Returns a test of whether a member of ours keeps its value. `readonly` is not enough: in an interface it says only that
 * the reader cannot write the member, which may be a getter, or a field that its owner changes.
 */
export function constantMembers(checker, files) {
  const types = [];
  for (const file of files)
    walk(file, (node) => {
      if (!ts.isClassDeclaration(node) && !ts.isInterfaceDeclaration(node) && !ts.isTypeLiteralNode(node))
        return;
      const members = checker.getPropertiesOfType(checker.getTypeAtLocation(node));
      types.push({ node, members: new Map(members.map((member) => [member.name, member])) });
    });

  const changing = new Set();
  for (const { node, members } of types.filter((each) => !ts.isClassDeclaration(each.node))) {
    const required = [...members.values()].filter(({ flags }) => !(flags & ts.SymbolFlags.Optional));
    for (const other of types) {
      // Two members alike, such as `first` and `last`, are chance. More mean that one type may be passed for the other.
      const isNamed = other.node.heritageClauses?.some((clause) =>
        clause.types.some(({ expression }) => expression.text === node.name?.text),
      );
      if (!isNamed && !(required.length > 2 && required.every(({ name }) => other.members.has(name))))
        continue;
      for (const [name, { declarations = [] }] of members)
        if (other.members.get(name)?.declarations?.every(isReadonlyField) === false)
          declarations.forEach((declaration) => changing.add(declaration));
    }
  }
  return (declarations) =>
    declarations.length > 0 &&
    declarations.every((each) => isOurs(each) && isReadonlyField(each) && !changing.has(each));
}
