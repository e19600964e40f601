import type { Feature } from '../../core/list/feature.js';
import { Roles } from './roles.js';

declare module '../../core/list/properties.js' {
  interface ListProperties {
    readonly label?: string | undefined;
  }
}

/** ARIA roles, names and positions for screen readers, and a carousel's `label`. */
export const roles: Feature = { name: 'roles', install: (list) => void list.behaviors.use(Roles) };
