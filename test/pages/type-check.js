import typescript from 'typescript';

const OPTIONS = { strict: true, noEmit: true, module: 'nodenext', target: 'es2022', types: [] };

/** Compiles texts, by their paths in the project, against the built package. Its declarations are checked too. */
export function typeProblems(sources, otherOptions = {}) {
  const { options } = typescript.convertCompilerOptionsFromJson({ ...OPTIONS, ...otherOptions }, '.');
  const host = typescript.createCompilerHost(options);
  host.readFile = (file) => sources.get(file) ?? typescript.sys.readFile(file);
  const program = typescript.createProgram([...sources.keys()], options, host);
  return typescript.getPreEmitDiagnostics(program).map(({ file, start, messageText }) => {
    const line = file?.getLineAndCharacterOfPosition(start).line + 1;
    return `${file?.fileName}:${line} ${typescript.flattenDiagnosticMessageText(messageText, '\n')}`;
  });
}
