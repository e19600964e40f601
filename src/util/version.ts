/** The version in package.json. A test checks that the two match. */
export const VERSION = '0.1.0';
