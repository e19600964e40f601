import { Component, type ReactNode } from 'react';
import type { Mount } from '../outlet-renderer.js';

interface BoundaryProps {
  readonly mount: Mount;
  readonly children?: ReactNode;
}

interface BoundaryState {
  readonly key?: string;
  readonly hasFailed: boolean;
}

/** An error boundary that confines a component's error to its cell. Without it, React would unmount the whole app. */
export class Boundary extends Component<BoundaryProps, BoundaryState> {
  override state: BoundaryState = { hasFailed: false };

  static getDerivedStateFromProps(
    { mount: { key } }: BoundaryProps,
    state: BoundaryState,
  ): BoundaryState | null {
    return key === state.key ? null : { key, hasFailed: false };
  }

  static getDerivedStateFromError(): BoundaryState {
    return { hasFailed: true };
  }

  override componentDidCatch(thrown: unknown): void {
    this.props.mount.fail(thrown);
  }

  override render(): ReactNode {
    return this.state.hasFailed ? null : this.props.children;
  }
}
