/**
 * Chromium before 99 skips a cascade layer whole, so for it the rules of a sheet's one layer are repeated outside it.
 * Their selectors are put in `:where()`, so that the page's rules still win.
 */
export function withUnlayeredCopy(sheet) {
  const [, rules] = /@layer [\w.]+ {([^]*)}/.exec(sheet.replace(/\/\*[^]*?\*\//g, ''));
  const copy = rules.replace(
    /(?<=^|[{}])\s*([^\s@{}][^{};]*?)\s*{/g,
    (_, selector) => `\n  :where(${selector}) {`,
  );
  return `${sheet}\n/* The same, where there are no layers. */\n@supports not (width: revert-layer) {${copy}}\n`;
}
