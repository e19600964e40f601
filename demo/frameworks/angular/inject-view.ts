import { inject, ViewContainerRef, type ComponentRef, type Type } from '@angular/core';
import type { HolderFactory } from 'jubako';

export function injectView<T>(component: Type<{ data: () => T }>): HolderFactory<T> {
  const container = inject(ViewContainerRef);
  const create = (host: HTMLElement, ref?: ComponentRef<unknown>) => ({
    bind(data: T) {
      if (!ref) host.append((ref = container.createComponent(component)).location.nativeElement);
      ref.setInput('data', data);
      ref.changeDetectorRef.detectChanges();
    },
    unbind: () => (ref = void ref?.destroy()),
  });
  return { create };
}
