import { findProgram } from './programs.js';

/** WebKitGTK's driver, the screen that its browser needs, and the daemon that tells it the desktop's settings. */
export const findWebKit = () => ({
  driver: findProgram({
    title: 'WebKitWebDriver',
    variable: 'WEBKIT_DRIVER_PATH',
    names: ['WebKitWebDriver'],
    packages: ['webkit2gtk-driver', 'fonts-liberation'],
    homePage: 'https://webkitgtk.org/',
  }),
  screen: findProgram({
    title: 'Xvfb',
    variable: 'XVFB_PATH',
    names: ['Xvfb'],
    packages: ['xvfb'],
    homePage: 'https://www.x.org/',
  }),
  settings: findProgram({
    title: 'xsettingsd',
    variable: 'XSETTINGSD_PATH',
    names: ['xsettingsd'],
    packages: ['xsettingsd'],
    homePage: 'https://codeberg.org/derat/xsettingsd',
  }),
});
