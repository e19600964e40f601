import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { ESLint } from 'eslint';
import typescript from 'typescript';

describe('the project', () => {
  it('has a linter that keeps imports pointing down, and the DOM out of the lower layers', async () => {
    const code = `import '../elements/row.js';\nimport 'lit';\nimport '../core/keys.js';\nexport const title = document.title;\n`;
    const [{ messages }] = await new ESLint().lintText(code, { filePath: 'src/content/entries.ts' });
    assert.deepEqual(
      messages.map(({ line, ruleId }) => `${line} ${ruleId}`),
      ['1 no-restricted-imports', '2 no-restricted-imports', '4 no-restricted-globals'],
    );
  });

  it('has built types that follow data to its view', () => {
    const options = { strict: true, noEmit: true, module: 'nodenext', target: 'es2022', types: [] };
    const program = typescript.createProgram(
      ['test/types/usage.ts'],
      typescript.convertCompilerOptionsFromJson(options, '.').options,
    );
    const problems = typescript.getPreEmitDiagnostics(program).map(({ file, start, messageText }) => {
      const line = file?.getLineAndCharacterOfPosition(start).line + 1;
      return `${file?.fileName}:${line} ${typescript.flattenDiagnosticMessageText(messageText, '\n')}`;
    });
    assert.deepEqual(problems, []);
  });
});
