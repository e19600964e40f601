// Gives the private members of our classes and interfaces short names in the build. See docs/architecture.md.
import ts from 'typescript';
import { keptMembers } from './kept-members.js';
import { linkMembers } from './member-links.js';
import { declarationsOfKey, declarationsOfMember, isMember, isOurs, partsOf, walk } from './member-uses.js';
import { baseOf, ordinaryPrivateNames } from './private-members.js';
import { publicDeclarations } from './public-declarations.js';

/** The commonest letters of minified code come first, which compresses best. */
const LETTERS = [...'etnriaoscludfpmhgvybwxkSACEPTMORIzLDNqj$_FBHUVWKGJQXYZ'];
const NAMES = [
  ...LETTERS,
  ...LETTERS.flatMap((first) => LETTERS.slice(0, 8).map((second) => first + second)),
];

const isUntypedConstant = (node) =>
  ts.isVariableDeclaration(node) && !node.type && ts.isSourceFile(node.parent.parent.parent);
/** An object literal that has no type of ours may go to code that is not ours, unless it is a constant of a module. */
const isOurMember = (each) =>
  ts.isObjectLiteralExpression(each.parent) ? isUntypedConstant(each.parent.parent) : isMember(each);

/** Finds each identifier or string that names a member which may be renamed, and the names that have to stay. */
function findUses(checker, files) {
  const reached = publicDeclarations(checker, files);
  const kept = keptMembers(checker, files, reached);
  const groupOf = linkMembers(checker, files);
  const mayRename = (group) =>
    group.every((each) => typeof each !== 'string' && isOurs(each) && !kept.has(each)) &&
    group.some(isOurMember);
  const uses = new Map(ordinaryPrivateNames(checker, files, reached));
  const taken = new Set(['of', 'in', 'if', 'do', 'as', 'is']);
  for (const file of files) {
    walk(file, (node) => {
      const declarations = ts.isIdentifier(node)
        ? declarationsOfMember(checker, node)
        : ts.isStringLiteral(node) && declarationsOfKey(checker, node);
      if (declarations?.[0] && node.text.length > 2 && mayRename(groupOf(declarations[0])))
        uses.set(node, node.text);
      else if (declarations) taken.add(node.text);
    });
  }
  const isOptional = ({ parent }) => isMember(parent) && parent.questionToken;
  const optional = new Set([...uses.keys()].filter(isOptional).map(({ text }) => text));
  return { uses, taken, optional };
}

/** For each name, the names that one object may have beside it. */
function findNeighbours(checker, files, uses) {
  const neighbours = new Map([...uses.values()].map((name) => [name, new Set()]));
  const namesOf = (type) =>
    partsOf(type).flatMap((part) => checker.getPropertiesOfType(part).map(({ name }) => name));
  const privateNamesOf = (node) =>
    node ? [...node.members.map(({ name }) => uses.get(name)), ...privateNamesOf(baseOf(checker, node))] : [];
  for (const file of files) {
    walk(file, (node) => {
      const isAssign = ts.isCallExpression(node) && node.expression.getText() === 'Object.assign';
      if (
        !isAssign &&
        !node.members &&
        !ts.isObjectLiteralExpression(node) &&
        !ts.isIntersectionTypeNode(node)
      )
        return;
      const names = [
        ...namesOf(checker.getTypeAtLocation(node)),
        ...(ts.isClassLike(node) ? privateNamesOf(node) : []),
      ];
      for (const name of names) names.forEach((other) => neighbours.get(name)?.add(other));
    });
  }
  return neighbours;
}

/**
 * Maps each node that is to be renamed to its new name. Members that never meet in one object share a name, so nearly all
 * have one letter. An optional member shares none, because it is also read from objects that lack it.
 */
export function planRenames(program) {
  const checker = program.getTypeChecker();
  const files = program.getSourceFiles().filter(isOurs);
  const { uses, taken, optional } = findUses(checker, files);
  const neighbours = findNeighbours(checker, files, uses);
  const counts = new Map();
  for (const name of uses.values()) counts.set(name, (counts.get(name) ?? 0) + 1);
  const free = NAMES.filter((name) => !taken.has(name));
  const unshared = free.splice(LETTERS.length, optional.size);
  const shortNames = new Map();
  for (const [name] of [...counts].sort(([, a], [, b]) => b - a)) {
    const used = new Set([...neighbours.get(name)].map((other) => shortNames.get(other)));
    shortNames.set(name, optional.has(name) ? unshared.shift() : free.find((each) => !used.has(each)));
  }
  return new Map([...uses].map(([node, name]) => [node, shortNames.get(name)]));
}

/**
 * Whether a field with no value of its own can go undeclared. A renamed one is only ever read by its name, so it may be absent
 * until it is set. A read-only one gets its value in the constructor. The core keeps the others declared: a field that
 * appears later gives its objects several shapes, which makes a frame about 2% slower.
 */
function needsNoDeclaration(node, renames) {
  if (!ts.isPropertyDeclaration(node) || node.initializer || node.questionToken) return false;
  const isReadOnly = ts.getCombinedModifierFlags(node) === ts.ModifierFlags.Readonly;
  if (isReadOnly) return renames.has(node.name) || !ts.isPrivateIdentifier(node.name);
  return renames.has(node.name) && !node.getSourceFile().fileName.includes('/src/core/');
}

/** A TypeScript transformer. */
export function shortNames(program) {
  const renames = planRenames(program);
  return (context) => {
    const { factory } = context;
    function visit(original) {
      if (ts.isLiteralTypeNode(original)) return original;
      const name = renames.get(original);
      if (name && ts.isStringLiteral(original)) return factory.createStringLiteral(name);
      if (name) return ts.setTextRange(factory.createIdentifier(name), original);
      if (needsNoDeclaration(original, renames)) return undefined;
      // Where one word is both a member and a variable, the two are written apart.
      const shared = original.name && renames.get(original.name);
      if (shared && ts.isShorthandPropertyAssignment(original)) {
        const { name: variable, objectAssignmentInitializer: fallback } = original;
        return factory.createPropertyAssignment(
          shared,
          fallback ? factory.createAssignment(variable, ts.visitNode(fallback, visit)) : variable,
        );
      }
      if (shared && ts.isBindingElement(original))
        return factory.updateBindingElement(
          original,
          undefined,
          factory.createIdentifier(shared),
          original.name,
          ts.visitNode(original.initializer, visit),
        );
      return ts.visitEachChild(original, visit, context);
    }
    return visit;
  };
}
