import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** A virtual screen with settings and a home folder of its own. What is started on it ends with it. */
export class Desktop {
  #home = mkdtempSync(join(tmpdir(), 'jubako-desktop-'));
  #settingsFile = join(this.#home, 'xsettings');
  #env = { PATH: process.env.PATH, HOME: this.#home, LANG: 'C.UTF-8', NO_AT_BRIDGE: '1' };
  #programs = [];
  #settings;

  async open({ screen, settings }) {
    process.once('exit', this.close);
    const options = ['-displayfd', '1', '-screen', '0', '1400x1000x24', '-nolisten', 'tcp', '-noreset'];
    const { stdout } = this.start(screen, options, 'pipe');
    const [number] = await Promise.race([once(stdout, 'data'), once(stdout, 'end')]);
    if (!number) throw new Error(`${screen} did not start. Run it by hand to see why.`);
    this.#env.DISPLAY = `:${String(number).trim()}`;
    this.change({ isStill: false, isDark: false });
    this.#settings = this.start(settings, ['--config', this.#settingsFile]);
  }

  /** Each program leads a process group, so that its own children end with it. */
  start(program, options, stdout = 'ignore') {
    const child = spawn(program, options, {
      env: this.#env,
      stdio: ['ignore', stdout, 'ignore'],
      detached: true,
    });
    this.#programs.unshift(child);
    return child;
  }

  change({ isStill, isDark }) {
    const theme = isDark ? 'Adwaita-dark' : 'Adwaita';
    writeFileSync(this.#settingsFile, `Gtk/EnableAnimations ${isStill ? 0 : 1}\nNet/ThemeName "${theme}"\n`);
    this.#settings?.kill('SIGHUP');
  }

  close = () => {
    for (const { pid, exitCode, signalCode } of this.#programs.splice(0))
      if (exitCode === null && signalCode === null) process.kill(-pid);
    rmSync(this.#home, { recursive: true, force: true, maxRetries: 3 });
  };
}
