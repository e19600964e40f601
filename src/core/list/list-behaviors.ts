import { Autoplay } from '../../features/slides/autoplay.js';
import type { Behavior, List } from './behavior.js';
import { Controls } from '../../features/slides/controls.js';
import { FocusMover } from '../../features/keyboard/focus-mover.js';
import { Drag } from '../../features/drag/drag.js';
import { EdgeGuard } from '../input/edge-guard.js';
import { FocusKeeper } from '../../features/keyboard/focus-keeper.js';
import { InputLock } from '../../features/slides/input-lock.js';
import { SlideSizes } from '../../features/snap/slide-sizes.js';
import { SlideTracker } from '../../features/slides/slide-tracker.js';
import { Roles } from '../../features/roles/roles.js';
import { SelectionInput } from '../../features/selection/selection-input.js';
import { trackerFor, type SelectionTracker } from '../../features/selection/selection-tracker.js';
import { Selection } from '../../features/selection/selection.js';
import { Snapping } from '../../features/snap/snapping.js';
import { Tabbing } from '../../features/keyboard/tabbing.js';
import { LINEAR } from '../layout/managers.js';
import { Loop } from '../../features/loop/loop.js';
import type { ViewportSettings } from '../viewport/viewport-host.js';

type Kind<B extends Behavior> = new (list: List, ...rest: never[]) => B;

/** The properties that turn behaviours on and off. */
export const BEHAVIOR_PROPERTIES = new Set<PropertyKey>([
  'snap',
  'selectionMode',
  'controls',
  'loop',
  'autoplay',
  'noUserInput',
  'pageTransformer',
]);

/** Holds the behaviours that are on: those that the properties ask for, and those that have been used. */
export class ListBehaviors {
  /** Replaced, never changed, so that one may be added while they are being told of something. */
  all: readonly Behavior[] = [];
  selection: Selection | undefined;
  readonly #list: List;
  readonly #byKind = new Map<unknown, Behavior>();
  #tracker: SelectionTracker | undefined;

  constructor(list: List) {
    this.#list = list;
    this.use(Roles);
    this.use(Tabbing);
    if (!list.holdsRows && globalThis.navigator?.maxTouchPoints > 0) this.use(EdgeGuard);
  }

  get tracker(): SelectionTracker {
    return (this.#tracker ??= trackerFor(this.#list));
  }

  get focusMover(): FocusMover {
    return this.use(FocusMover);
  }

  get drag(): Drag {
    return this.use(Drag);
  }

  get focusKeeper(): FocusKeeper {
    return this.use(FocusKeeper);
  }

  find<B extends Behavior>(kind: Kind<B>): B | undefined {
    return this.#byKind.get(kind) as B | undefined;
  }

  /** Turns one on, if it is not on yet. */
  use<B extends Behavior>(kind: Kind<B>, create = (): B => new kind(this.#list)): B {
    const behavior = this.find(kind) ?? create();
    if (!this.#byKind.has(kind)) this.all = [...this.#byKind.set(kind, behavior).values()];
    return behavior;
  }

  connected(): void {
    this.use(Tabbing).connected();
    this.#set(Autoplay, Boolean(this.#list.element.autoplay));
  }

  /** Whatever holds a timer or a listener outside the element lets go. */
  disconnected(): void {
    this.use(Tabbing).disconnected();
    this.#set(Autoplay, false);
  }

  /** Follows the properties. */
  update({ manager }: ViewportSettings): void {
    const list = this.#list;
    const { element, viewport, content, holdsRows } = list;
    const { snap, selectionMode, controls, loop, autoplay, noUserInput, pageTransformer } = element;
    if (selectionMode === 'none') this.selection?.replace([]);
    this.selection = this.#set(
      Selection,
      selectionMode !== 'none',
      () => new Selection(list, () => this.#canSelect),
    );
    this.#set(
      SelectionInput,
      selectionMode !== 'none',
      () => new SelectionInput(list, this.selection as Selection),
    );
    this.#set(SlideSizes, snap === 'page');
    this.#set(Snapping, snap !== 'none');
    if (!holdsRows && (snap !== 'none' || loop || autoplay || controls || noUserInput || pageTransformer))
      this.use(SlideTracker);
    this.#set(Controls, Boolean(controls));
    this.#set(Autoplay, Boolean(autoplay) && element.isConnected);
    this.#set(InputLock, Boolean(noUserInput));
    if (loop) viewport.loop ??= new Loop(viewport, content);
    if (viewport.loop) viewport.loop.isOn = Boolean(loop) && manager === LINEAR;
  }

  get #canSelect(): SelectionTracker['canSelect'] {
    // eslint-disable-next-line @typescript-eslint/unbound-method -- it is a method only so that its item may be of any type
    return this.#tracker?.canSelect;
  }

  #set<B extends Behavior>(kind: Kind<B>, isOn: boolean, create?: () => B): B | undefined {
    if (isOn) return this.use(kind, create);
    this.find(kind)?.stop?.();
    if (this.#byKind.delete(kind)) this.all = [...this.#byKind.values()];
    return undefined;
  }
}
