import { TaskStatus, type Task } from '@lit/task';
import { noChange } from 'lit';
import {
  Directive,
  directive,
  PartType,
  type DirectiveResult,
  type ElementPart,
  type PartInfo,
} from 'lit/directive.js';
import type { JubakoRecycler } from '../../elements/recycler.js';
import type { Assembler } from '../../elements/row-builders.js';
import { isObject } from '../../util/guards.js';
import { listen } from '../../util/listen.js';
import { describe } from '../../util/messages.js';

/** What is used of a `Task`, whatever its arguments are. */
type AnyTask = Pick<Task<never, unknown>, 'status' | 'value' | 'error' | 'taskComplete'> & { run(): unknown };

class WithTask extends Directive {
  #task: AnyTask | undefined;
  #list: JubakoRecycler | undefined;
  #awaited: Promise<unknown> | undefined;
  #hasRows = false;

  constructor(part: PartInfo) {
    super(part);
    if (part.type !== PartType.ELEMENT)
      throw new TypeError(
        'withTask() belongs among the attributes of a list: <jubako-carousel ${withTask(task)}>.',
      );
  }

  render(task: AnyTask): unknown {
    if (typeof task?.run !== 'function')
      throw new TypeError(`withTask() got ${describe(task)}. Give it a Task from @lit/task.`);
    this.#task = task;
    this.#show();
    return noChange;
  }

  override update({ element }: ElementPart, [task]: [AnyTask]): unknown {
    if (!this.#list) listen(element, 'jubako-load-more jubako-refresh', this.#runAgain);
    this.#list = element as JubakoRecycler;
    return this.render(task);
  }

  readonly #runAgain = ({ target, type }: Event): void => {
    const isDue = type === 'jubako-refresh' || this.#task?.status === TaskStatus.ERROR;
    if (target !== this.#list || !isDue) return;
    this.#task?.run();
    this.#show();
  };

  #show(): void {
    const [task, list] = [this.#task, this.#list];
    if (!task || !list) return;
    const isPending = task.status === TaskStatus.PENDING;
    const value = task.status === TaskStatus.COMPLETE ? task.value : undefined;
    const isRows = 'assembler' in list && !list.itemView && Array.isArray(value) && value.some(isRow);
    list.loading = isPending;
    list.error = task.status === TaskStatus.ERROR ? task.error || true : undefined;
    list.items = isRows ? undefined : (value as unknown[] | undefined);
    if (isRows || this.#hasRows) list.assembler = isRows ? (value as Assembler) : undefined;
    this.#hasRows = isRows;

    // A task makes its host render again, but a list in a row's view is not part of that render.
    if (!isPending || task.taskComplete === this.#awaited) return;
    const show = (): void => this.#show();
    (this.#awaited = task.taskComplete).then(show, show);
  }
}

function isRow(entry: unknown): boolean {
  const view = isObject(entry) ? entry['view'] : entry;
  return typeof view === 'function' || (isObject(view) && ('create' in view || 'content' in view));
}

/**
 * Shows a Task's result as a list's items, or as a recycler's rows. While the task is pending the list shows its
 * spinner or skeletons, and after a failure its error, whose retry runs the task again. So does a pull to refresh.
 */
export function withTask(task: AnyTask): DirectiveResult {
  return directive(WithTask)(task);
}
