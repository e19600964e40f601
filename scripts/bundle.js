// The part of build.js that runs Rollup.
import { rollup } from 'rollup';
import { modules, publishedModules, script } from '../rollup.config.mjs';

const failOnWarnings = { onLog: (level, log, pass) => level === 'warn' && pass('error', log) };

const compiled = await rollup({ ...modules, ...failOnWarnings });
await compiled.write(modules.output);
await (await rollup({ ...script, ...failOnWarnings })).write(script.output);
await compiled.write(publishedModules);
await compiled.close();
