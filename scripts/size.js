await import('./build.js');
// Its packages exist only now.
const { measureSizes } = await import('./size-ceilings.js');

const sizes = measureSizes();
console.table(sizes);
process.exitCode = sizes.some(({ bytes, ceiling }) => bytes > ceiling) ? 1 : 0;
