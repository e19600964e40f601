import { STYLES } from './app.js';
import { takeOverTime } from './clock.js';
import { fuzz, fuzzTargets } from './fuzz.js';
import { mountAndRemove, openWall, readWallTo } from './memory.js';
import { playSession } from './session.js';
import { watchForTrouble } from './trouble.js';

document.head.append(Object.assign(document.createElement('style'), { textContent: STYLES }));
takeOverTime();
watchForTrouble();
window.endurance = { playSession, fuzzTargets, fuzz, openWall, readWallTo, mountAndRemove };
