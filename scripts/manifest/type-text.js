import { ts } from '@custom-elements-manifest/analyzer';

/** Spells out the types that a reader or an editor could not look up by their names. */
export function typeTexts(sourceFiles) {
  const types = new Map(
    sourceFiles
      .flatMap(({ statements }) => statements)
      .filter((node) => ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node))
      .map((node) => [node.name.text, node]),
  );

  /** `LayoutName` becomes `'linear' | 'grid' | 'staggered'`. */
  const withWords = (text) =>
    text.replace(/\b[A-Z]\w+/g, (name) => {
      const union = types.get(name)?.type?.types;
      return union?.every(ts.isLiteralTypeNode) ? union.map((word) => word.getText()).join(' | ') : name;
    });

  const fieldsOf = ({ heritageClauses = [], members }) => [
    ...heritageClauses.flatMap((clause) =>
      clause.types.flatMap(({ expression }) => fieldsOf(types.get(expression.text))),
    ),
    ...members,
  ];

  function detailText(type) {
    const shape = ts.isTypeLiteralNode(type) ? type : types.get(type.typeName?.text);
    if (!shape?.members) return type.getText();
    const parameters = shape.typeParameters?.map(({ name }) => name.text) ?? [];
    const fields = fieldsOf(shape).map(({ name, type }) => {
      const text = type.getText();
      return `${name.getText()}: ${parameters.includes(text) ? 'unknown' : withWords(text)}`;
    });
    return `{ ${fields.join('; ')} }`;
  }

  const events = new Map(
    types
      .get('JubakoEventMap')
      .members.map(({ name, type }) => [name.text, `CustomEvent<${detailText(type.typeArguments[0])}>`]),
  );
  return { withWords, events };
}
