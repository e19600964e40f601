// Gives the private members of our classes and interfaces short names in the build. See docs/architecture.md.
import ts from 'typescript';
import { keptNames, publicDeclarations } from './kept-names.js';
import { declarationsOfMember, isMember, isOurs, namesOurMemberInType, walk } from './member-uses.js';
import { planPrivateRenames } from './private-members.js';

/** The commonest letters of minified code come first, which compresses best. */
const LETTERS = [...'tesinroahlcdufpgmvwybxkSACEPTMORIzLDNqj$_FBHUVWKGJQXYZ'];
const COMMON = LETTERS.slice(0, 23);

/** So many of the shortest names are set aside for what were `#names`, and are used again in every class. */
const PRIVATE_NAMES = 30;

/** Maps each identifier that is to be renamed to its new name. */
export function planRenames(program) {
  const checker = program.getTypeChecker();
  const files = program.getSourceFiles().filter(isOurs);
  const reached = publicDeclarations(program, files);
  const kept = keptNames(program, files, reached);
  const foreign = new Set();
  for (const file of program.getSourceFiles().filter((each) => !isOurs(each)))
    walk(file, (node) => isMember(node) && foreign.add(node.name?.text));

  const uses = new Map();
  const declared = new Set();
  const typeKeys = [];
  for (const file of files) {
    walk(file, (node) => {
      if (namesOurMemberInType(checker, node)) typeKeys.push(node);
      const declarations = ts.isIdentifier(node) ? declarationsOfMember(checker, node) : undefined;
      if (!declarations) return;
      const { text, parent } = node;
      const isOurMember = (each) =>
        isOurs(each) && isMember(each) && !ts.isObjectLiteralExpression(each.parent);
      if (declarations[0] === parent && isOurMember(parent)) declared.add(text);
      if (foreign.has(text)) {
        // The platform or a library has a member of this name too, so each use has to be clearly ours or clearly theirs.
        if (declarations.length > 0 && !declarations.some(isOurs)) return;
        if (declarations.length === 0 || !declarations.every(isOurMember)) kept.add(text);
      }
      uses.set(text, [...(uses.get(text) ?? []), node]);
    });
  }

  for (const node of typeKeys) uses.get(node.text)?.push(node);

  const free = [...LETTERS, ...LETTERS.flatMap((first) => COMMON.map((second) => first + second))].filter(
    (name) => !uses.has(name) && !/^(x|y|at|of|id|is|in|if|do|as)$/.test(name),
  );
  const renamed = [...uses].filter(([name]) => declared.has(name) && !kept.has(name) && name.length > 2);
  renamed.sort(([, a], [, b]) => b.length - a.length);
  return new Map([
    ...planPrivateRenames(checker, files, reached, free.splice(0, PRIVATE_NAMES)),
    ...renamed.flatMap(([, nodes], rank) => nodes.map((node) => [node, free[rank]])),
  ]);
}

/** A read-only field with no value of its own gets one in the constructor, so an ordinary one need not be declared. */
function isSetByConstructor(node, renames) {
  if (!ts.isPropertyDeclaration(node) || node.initializer || node.questionToken) return false;
  const isOrdinary = !ts.isPrivateIdentifier(node.name) || renames.has(node.name);
  return isOrdinary && ts.getCombinedModifierFlags(node) === ts.ModifierFlags.Readonly;
}

/** A TypeScript transformer. */
export function shortNames(program) {
  const renames = planRenames(program);
  return (context) => {
    const { factory } = context;
    function visit(original) {
      if (ts.isLiteralTypeNode(original)) return original;
      const name = renames.get(original);
      if (name) return ts.setTextRange(factory.createIdentifier(name), original);
      if (isSetByConstructor(original, renames)) return undefined;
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
