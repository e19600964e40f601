import { transformSync } from 'esbuild';
import typescript from 'typescript';

/** What esbuild leaves: the spaces around a slash, and those before a custom property's value or fallback. */
const NEEDLESS_SPACES = /(?<=[,/]|--[\w-]+:) | (?=\/)/g;

const COMPACTORS = {
  css: (text) =>
    transformSync(text, { loader: 'css', minify: true }).code.trim().replace(NEEDLESS_SPACES, ''),
  // One space stays, because between inline elements it shows.
  html: (text) => text.replace(/\s*\n\s*/g, ' '),
};

/**
 * A TypeScript transformer that takes comments and indentation out of `css` and `html` templates. No minifier does
 * that for us or for an app, since to them a template is a string.
 */
export function compactTemplates(context) {
  const { factory } = context;

  function compacted(template, tag) {
    const compact = ({ rawText, text }) => COMPACTORS[tag](rawText ?? text);
    if (typescript.isNoSubstitutionTemplateLiteral(template))
      return factory.createNoSubstitutionTemplateLiteral(undefined, compact(template));
    // A piece of a style sheet cannot be parsed alone.
    if (tag === 'css') return template;
    return factory.createTemplateExpression(
      factory.createTemplateHead(undefined, compact(template.head)),
      template.templateSpans.map(({ expression, literal }) =>
        factory.createTemplateSpan(
          expression,
          typescript.isTemplateTail(literal)
            ? factory.createTemplateTail(undefined, compact(literal))
            : factory.createTemplateMiddle(undefined, compact(literal)),
        ),
      ),
    );
  }

  function visit(original) {
    const node = typescript.visitEachChild(original, visit, context);
    if (!typescript.isTaggedTemplateExpression(node) || !Object.hasOwn(COMPACTORS, node.tag.text))
      return node;
    return factory.updateTaggedTemplateExpression(
      node,
      node.tag,
      undefined,
      compacted(node.template, node.tag.text),
    );
  }

  return visit;
}
