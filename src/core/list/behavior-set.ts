import type { Behavior, Behaviors } from './behavior.js';

type BehaviorClass<Owner, B extends Behavior> = new (owner: Owner) => B;

/** The behaviours that are on in one list. There is at most one of each class. */
export class BehaviorSet<Owner> implements Behaviors {
  /** The array is replaced and never changed, so a hook may turn a behaviour on while the others are being called. */
  all: readonly Behavior[] = [];
  readonly #owner: Owner;
  readonly #byClass = new Map<unknown, Behavior>();

  constructor(owner: Owner) {
    this.#owner = owner;
  }

  first<Hook extends keyof Behavior>(hook: Hook): Behavior[Hook] | undefined {
    for (const behavior of this.all) if (behavior[hook]) return behavior[hook];
    return undefined;
  }

  find<B extends Behavior>(type: BehaviorClass<Owner, B>): B | undefined {
    return this.#byClass.get(type) as B | undefined;
  }

  /** Turns a behaviour on, unless it is on already, and returns it. */
  use<B extends Behavior>(type: BehaviorClass<Owner, B>): B {
    let behavior = this.find(type);
    if (!behavior) {
      this.#byClass.set(type, (behavior = new type(this.#owner)));
      this.all = [...this.all, behavior];
    }
    return behavior;
  }

  toggle(type: BehaviorClass<Owner, Behavior>, isOn: unknown): void {
    if (isOn) return void this.use(type);
    const behavior = this.find(type);
    if (!behavior) return;
    behavior.stop?.();
    this.#byClass.delete(type);
    this.all = this.all.filter((other) => other !== behavior);
  }
}
