// Gives the private members of our classes and interfaces short names in the build. See docs/architecture.md.
import ts from 'typescript';
import { keptNames } from './kept-names.js';
import { declarationsOfMember, isOurs, walk } from './member-uses.js';

/** The commonest letters of minified code come first, which compresses best. */
const LETTERS = [...'tesinroahlcdufpgmvwybxkSACEPTMORIzLDNqj$_FBHUVWKGJQXYZ'];

/** Maps each identifier that is to be renamed to its new name. */
export function planRenames(program) {
  const checker = program.getTypeChecker();
  const files = program.getSourceFiles().filter(isOurs);
  const kept = keptNames(program, files);
  const foreign = new Set();
  for (const file of program.getSourceFiles().filter((each) => !isOurs(each)))
    walk(file, (node) => (ts.isClassElement(node) || ts.isTypeElement(node)) && foreign.add(node.name?.text));

  const uses = new Map();
  const declared = new Set();
  for (const file of files) {
    walk(file, (node) => {
      const declarations = ts.isIdentifier(node) ? declarationsOfMember(checker, node) : undefined;
      if (!declarations) return;
      const { text, parent } = node;
      const isMember = (each) =>
        isOurs(each) &&
        (ts.isClassElement(each) || ts.isTypeElement(each)) &&
        !ts.isObjectLiteralExpression(each.parent);
      if (declarations[0] === parent && isMember(parent)) declared.add(text);
      if (foreign.has(text)) {
        // The platform or a library has a member of this name too, so each use has to be clearly ours or clearly theirs.
        if (declarations.length > 0 && !declarations.some(isOurs)) return;
        if (declarations.length === 0 || !declarations.every(isMember)) kept.add(text);
      }
      uses.set(text, [...(uses.get(text) ?? []), node]);
    });
  }

  const free = [...LETTERS, ...LETTERS.flatMap((first) => LETTERS.map((second) => first + second))].filter(
    (name) => !uses.has(name) && !/^(x|y|at|of|id|is|in|if|do|as)$/.test(name),
  );
  const renamed = [...uses].filter(([name]) => declared.has(name) && !kept.has(name) && name.length > 2);
  renamed.sort(([, a], [, b]) => b.length - a.length);
  return new Map(renamed.flatMap(([, nodes], rank) => nodes.map((node) => [node, free[rank]])));
}

/** A TypeScript transformer. */
export function shortNames(program) {
  const renames = planRenames(program);
  return (context) => {
    const { factory } = context;
    function visit(original) {
      const name = renames.get(original);
      if (name) return ts.setTextRange(factory.createIdentifier(name), original);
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
