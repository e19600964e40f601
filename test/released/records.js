import { existsSync, readFileSync, writeFileSync } from 'node:fs';

const pathOf = (name) => `test/released/${name}.json`;

export const hasRecord = (name) => existsSync(pathOf(name));
export const readRecord = (name) => JSON.parse(readFileSync(pathOf(name), 'utf8'));

export async function writeRecord(name, record) {
  const { format, resolveConfig } = await import('prettier');
  const filepath = pathOf(name);
  writeFileSync(
    filepath,
    await format(JSON.stringify(record), { ...(await resolveConfig(filepath)), filepath }),
  );
  console.log(`Wrote ${filepath}.`);
}
