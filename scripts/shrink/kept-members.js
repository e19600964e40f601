import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { root } from '../shell.js';
import { extendsForeignType, isMember, isOurs, membersNamed, partsOf, walk } from './member-uses.js';

/** Whether all the values of a type are made by our code, and so have no members that we have not named. */
const isOwnType = (checker, type) =>
  partsOf(checker.getNonNullableType(type)).every(({ symbol }) =>
    symbol?.declarations?.every((each) => isOurs(each) && !extendsForeignType(checker, each)),
  );

/** The checker takes the word of a cast, of a callback's parameter, and of an addition to a type that is not ours. */
function isUnchecked(checker, { parent }) {
  const holder = ts.findAncestor(parent, (node) => !ts.isTypeNode(node) && !ts.isTypeElement(node));
  const isOfCallback = ts.isParameter(holder) && ts.isArrowFunction(holder.parent);
  const isAddition =
    ts.isIntersectionTypeNode(parent) &&
    parent.types.some((part) => ts.isTypeReferenceNode(part) && /Element$/.test(part.typeName.text));
  return isAddition || ts.isAsExpression(holder) || isOfCallback;
}

/** Whether a key has come from `Object.keys`, and so is whatever the members are called. */
const isFromOwnKeys = (key) =>
  /Object\.keys\(\w+\) as \(keyof/.test(ts.findAncestor(key, ts.isStatement).getText());

/** The type of `a ? b : c` or `b ?? c` has only the members that `b` and `c` share, so each is looked at by itself. */
function branchesOf(node) {
  if (ts.isParenthesizedExpression(node)) return branchesOf(node.expression);
  if (ts.isConditionalExpression(node)) return [node.whenTrue, node.whenFalse].flatMap(branchesOf);
  return ts.isBinaryExpression(node) ? [node.left, node.right].flatMap(branchesOf) : [node];
}

const ANYTHING = ts.TypeFlags.Any | ts.TypeFlags.Unknown;

/** Whether a call runs code of ours for certain, or else code of the platform that knows no names. */
function isOurFunction(checker, call) {
  const declaration = checker.getResolvedSignature(call)?.declaration;
  return declaration && (declaration.body || !isOurs(declaration));
}

/** The declarations of the members that something other than our compiled TypeScript may know by name. */
export function keptMembers(checker, files, reached) {
  const kept = new Set([...reached].filter(isMember));
  const publicNames = new Set([...kept].map(({ name }) => name?.text));
  const keepMembersOf = ({ members = [] }) => members.forEach((member) => kept.add(member));
  const keepProperties = (type, passes = () => true) => {
    for (const { name, declarations = [] } of partsOf(type).flatMap((part) =>
      checker.getPropertiesOfType(part),
    ))
      if (passes(name)) declarations.forEach((declaration) => kept.add(declaration));
  };
  const keepPlainProperties = (type) => {
    for (const part of partsOf(type)) if (!part.isClass() && !part.target?.isClass?.()) keepProperties(part);
  };
  const svelte = join(root, 'src/frameworks/svelte');
  const inSvelte = readdirSync(svelte)
    .filter((name) => name.endsWith('.svelte'))
    .flatMap((name) => readFileSync(join(svelte, name), 'utf8').match(/\w+/g));
  const typeAt = (node) => checker.getTypeAtLocation(node);

  for (const file of files) {
    // A framework reads the props of its components, and the offline cache stores and posts its objects.
    const isForeign = /\/src\/(frameworks|paging\/offline)\//.test(file.fileName);
    walk(file, (node) => {
      if (isForeign && ts.isTypeElement(node)) kept.add(node);
      // These are looked up by the names of features.
      if (ts.isInterfaceDeclaration(node) && node.name.text === 'FeatureApis') keepMembersOf(node);
      if (isForeign && isMember(node) && inSvelte.includes(node.name?.text)) kept.add(node);
      if (ts.isTypeLiteralNode(node) && isUnchecked(checker, node)) keepMembersOf(node);
      if (extendsForeignType(checker, node)) {
        keepMembersOf(node);
        keepProperties(typeAt(node));
      }
      // A type check would not notice that an optional member has lost its counterpart in a public type.
      if (isMember(node) && node.questionToken && publicNames.has(node.name.text)) kept.add(node);
      // A cast only claims that the members which it adds are there. The members of a class are sure to be ours.
      if (ts.isAsExpression(node) && !isOwnType(checker, typeAt(node.expression))) {
        const isClaimed = (name) => membersNamed(checker, typeAt(node.expression), name).length === 0;
        for (const part of partsOf(typeAt(node.type)))
          if (!part.isClass() && !part.target?.isClass?.()) keepProperties(part, isClaimed);
      }

      // A guard only claims them too, and a function that comes from a cast may be anybody's.
      if (ts.isTypePredicateNode(node) && node.type) keepPlainProperties(typeAt(node.type));
      if (ts.isAsExpression(node))
        for (const signature of partsOf(typeAt(node.type)).flatMap((part) => part.getCallSignatures()))
          for (const each of signature.parameters) keepPlainProperties(checker.getTypeOfSymbol(each));
      // A function that takes anything may read any member.
      if (ts.isCallExpression(node) && !isOurFunction(checker, node))
        for (const argument of node.arguments)
          if (checker.getContextualType(argument)?.flags & ANYTHING) keepPlainProperties(typeAt(argument));
      // Names that are data: in `object[name]`, in `'name' in object`, in a table, and in `Object.entries(object)`.
      const [object, key] = ts.isElementAccessExpression(node)
        ? [node.expression, node.argumentExpression]
        : ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.InKeyword
          ? [node.right, node.left]
          : ts.isComputedPropertyName(node) && ts.isObjectLiteralExpression(node.parent.parent)
            ? [node.parent.parent, node.expression]
            : [];
      // A key that is a type parameter was given by a caller, whose string is renamed too. See `declarationsOfKey`.
      if (key && !ts.isPrivateIdentifier(key) && !typeAt(key).isTypeParameter() && !isFromOwnKeys(key)) {
        const names = partsOf(typeAt(key)).map(({ value }) => value);
        for (const type of [...branchesOf(object).map(typeAt), checker.getContextualType(object)])
          if (type)
            keepProperties(type, (name) => names.includes(name) || typeAt(key).flags & ts.TypeFlags.String);
      }
      if (ts.isCallExpression(node) && /^(Object\.entries|Reflect\.\w+)$/.test(node.expression.getText()))
        for (const object of branchesOf(node.arguments[0])) keepProperties(typeAt(object));
    });
  }
  return kept;
}
