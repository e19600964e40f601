// Turns `const { cells } = list.viewport; cells.at(0)` into `list.viewport.cells.at(0)`. That is longer, but gzip has seen
// it before, and has not seen the name that a minifier gives the variable. See docs/architecture.md.
import ts from 'typescript';
import { constantMembers } from './constant-members.js';
import { declarationsOfMember, isOurs, walk } from './member-uses.js';

const isAssignment = (node) =>
  (ts.isBinaryExpression(node) &&
    node.operatorToken.kind >= ts.SyntaxKind.FirstAssignment &&
    node.operatorToken.kind <= ts.SyntaxKind.LastAssignment) ||
  [ts.SyntaxKind.PlusPlusToken, ts.SyntaxKind.MinusMinusToken].includes(node.operator);

/** Whether a node may change what another expression reads. */
const hasEffect = (node) =>
  isAssignment(node) ||
  (ts.isCallExpression(node) && !/^(Math|Number|Array)\.\w+$/.test(node.expression.getText())) ||
  ts.isNewExpression(node) ||
  ts.isAwaitExpression(node) ||
  ts.isYieldExpression(node) ||
  ts.isDeleteExpression(node) ||
  ts.isForOfStatement(node);

const isPlainElement = (element) =>
  !element.dotDotDotToken &&
  ts.isIdentifier(element.propertyName ?? element.name) &&
  ts.isIdentifier(element.name) &&
  !element.initializer;

/** For each variable of a file, the identifiers that read it. A variable that is assigned again is left out. */
function readsIn(checker, file) {
  const reads = new Map();
  const assigned = new Set();
  walk(file, (node) => {
    if (!ts.isIdentifier(node) || ts.findAncestor(node, ts.isTypeQueryNode)) return;
    const { parent } = node;
    const isShorthand = ts.isShorthandPropertyAssignment(parent) && parent.name === node;
    const symbol = isShorthand
      ? checker.getShorthandAssignmentValueSymbol(parent)
      : checker.getSymbolAtLocation(node);
    const declaration = symbol?.valueDeclaration;
    if (!declaration || !(symbol.flags & ts.SymbolFlags.Variable)) return;
    if (!reads.has(declaration)) reads.set(declaration, []);
    if (declaration.name !== node) reads.get(declaration).push(node);
    if (ts.isAssignmentTarget(node)) assigned.add(declaration);
  });
  for (const declaration of assigned) reads.delete(declaration);
  return reads;
}

/** Whether nothing can have changed between a variable's declaration and one of its reads. */
function isReadAtOnce(declaration, read) {
  const scope = ts.findAncestor(declaration, ts.isFunctionLike);
  if (ts.findAncestor(read, ts.isFunctionLike) !== scope) return false;
  // In a loop, what follows the read also comes before the next one.
  let end = read.pos;
  for (let node = read; node !== scope; node = node.parent)
    if (ts.isIterationStatement(node, false) && node.pos > declaration.pos) end = node.end;
  const start = ts.walkUpBindingElementsAndPatterns(declaration).end;
  let isQuiet = true;
  walk(scope, (node) => (isQuiet &&= !(node.pos >= start && node.end <= end && hasEffect(node))));
  return isQuiet;
}

/** Whether the parts of a parameter can be read at the start of its function's body. */
const hasRoomInBody = ({ parent, name }, reads) =>
  parent.body &&
  ts.isBlock(parent.body) &&
  !parent.asteriskToken &&
  name.elements.every((element) => reads.get(element)?.every((read) => read.pos >= parent.body.pos));

function planFile(checker, isConstant, file, factory) {
  const reads = readsIn(checker, file);
  /** For each variable that goes: the root of the path that replaces it, and the names along that path. */
  const paths = new Map();
  /** For each pattern that goes, the variable that takes its value. */
  const temporaries = new Map();
  /** For each declaration whose pattern goes, the path to the value that it took apart. */
  const patterns = new Map();

  /** An expression as a path that always gives the same value, if it is one. */
  function pathOf(expression) {
    if (expression?.kind === ts.SyntaxKind.ThisKeyword) return { root: expression, names: [] };
    if (expression && ts.isIdentifier(expression)) {
      const declaration = checker.getSymbolAtLocation(expression)?.valueDeclaration;
      return (
        paths.get(declaration) ??
        (reads.has(declaration) ? { root: expression, declaration, names: [] } : undefined)
      );
    }
    if (!expression || !ts.isPropertyAccessExpression(expression) || ts.isOptionalChain(expression))
      return undefined;
    const path =
      isConstant(checker.getSymbolAtLocation(expression.name)?.declarations ?? []) &&
      pathOf(expression.expression);
    return path ? { ...path, names: [...path.names, expression.name] } : undefined;
  }

  /**
   * Whether the root means the same at each read. A call is left alone, since it would gain a `this`. So is a read in an
   * inner function, which would keep the whole object alive and not just the one part.
   */
  const fitsReads = (variable, { root, declaration }) =>
    reads.get(variable)?.every((read) => {
      if (read.parent.expression === read && ts.isCallLikeExpression(read.parent)) return false;
      if (ts.findAncestor(read, ts.isFunctionLike) !== ts.findAncestor(variable, ts.isFunctionLike))
        return false;
      return (
        !declaration ||
        checker.resolveName(root.text, read, ts.SymbolFlags.Value, false)?.valueDeclaration === declaration
      );
    });

  function mayReadLater(element, path) {
    const name = element.propertyName ?? element.name;
    if (!fitsReads(element, path)) return false;
    const declarations = declarationsOfMember(checker, name);
    // A getter may be costly, so it must not run more often.
    const isField =
      declarations.length > 0 && declarations.every((each) => isOurs(each) && ts.isPropertyDeclaration(each));
    const own = reads.get(element);
    return (
      isConstant(declarations) ||
      ((isField || own.length === 1) && own.every((read) => isReadAtOnce(element, read)))
    );
  }

  walk(file, (node) => {
    const isLocal =
      (ts.isVariableDeclaration(node) || ts.isParameter(node)) &&
      ts.findAncestor(node, ts.isFunctionLike)?.body;
    if (!isLocal) return;
    const given =
      ts.isVariableDeclaration(node) &&
      ts.isVariableStatement(node.parent.parent) &&
      pathOf(node.initializer);
    if (ts.isIdentifier(node.name) && given && fitsReads(node, given)) paths.set(node, given);
    if (!ts.isObjectBindingPattern(node.name) || !node.name.elements.every(isPlainElement)) return;
    const path = given || { root: factory.createUniqueName('object'), names: [] };
    const inlined = node.name.elements.filter((element) => mayReadLater(element, path));
    const hasRoom = ts.isVariableStatement(node.parent.parent) || hasRoomInBody(node, reads);
    if (inlined.length < node.name.elements.length && !(hasRoom && (given || inlined.length > 0))) return;
    patterns.set(node, path);
    if (!given) temporaries.set(node.name, path.root);
    for (const element of inlined)
      paths.set(element, { ...path, names: [...path.names, element.propertyName ?? element.name] });
  });

  const replacements = new Map(
    [...paths].flatMap(([variable, path]) => reads.get(variable).map((read) => [read, path])),
  );
  return { gone: new Set(paths.keys()), temporaries, patterns, replacements };
}

/** A TypeScript transformer. It reuses the nodes of members' names, so that `shortNames` still knows them. */
export function inlineReads(program) {
  const checker = program.getTypeChecker();
  const isConstant = constantMembers(checker, program.getSourceFiles().filter(isOurs));
  return (context) => (file) => {
    const { factory } = context;
    const { gone, temporaries, patterns, replacements } = planFile(checker, isConstant, file, factory);
    const written = ({ root, names }) =>
      names.reduce((object, name) => factory.createPropertyAccessExpression(object, name), root);

    /** What is left of a declaration: the temporary, if any, and a plain variable for each part that is not inlined. */
    function remainsOf(declaration) {
      const path = patterns.get(declaration);
      if (!path) return gone.has(declaration) ? [] : [visit(declaration)];
      const read = ({ name, propertyName = name }) =>
        factory.createVariableDeclaration(
          factory.createIdentifier(name.text),
          undefined,
          undefined,
          written({ ...path, names: [...path.names, propertyName] }),
        );
      return [
        ...(temporaries.has(declaration.name) && !ts.isParameter(declaration) ? [visit(declaration)] : []),
        ...declaration.name.elements.filter((each) => !gone.has(each)).map(read),
      ];
    }

    function visit(node) {
      if (ts.isTypeNode(node) && !ts.isExpressionWithTypeArguments(node)) return node;
      if (temporaries.has(node)) return temporaries.get(node);
      if (replacements.has(node)) return written(replacements.get(node));
      if (ts.isShorthandPropertyAssignment(node) && replacements.has(node.name))
        return factory.createPropertyAssignment(node.name, written(replacements.get(node.name)));
      const parts =
        node.parent?.body === node
          ? node.parent.parameters?.filter((each) => patterns.has(each)).flatMap(remainsOf)
          : [];
      if (parts?.length > 0) {
        const start = factory.createVariableStatement(
          undefined,
          factory.createVariableDeclarationList(parts, ts.NodeFlags.Const),
        );
        return factory.updateBlock(node, [start, ...ts.visitNodes(node.statements, visit)]);
      }
      if (!ts.isVariableStatement(node)) return ts.visitEachChild(node, visit, context);
      const { modifiers, declarationList: list } = node;
      const remains = list.declarations.flatMap(remainsOf);
      return (
        remains[0] &&
        factory.updateVariableStatement(node, modifiers, factory.updateVariableDeclarationList(list, remains))
      );
    }
    return visit(file);
  };
}
