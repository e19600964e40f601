export { virtualizerLayout } from './virtualizer-layout.js';
export { withTask } from './with-task.js';
