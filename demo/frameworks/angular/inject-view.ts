import { inject, ViewContainerRef, type ComponentRef, type Type } from '@angular/core';
import type { View } from 'jubako';

export const injectView = <T>(type: Type<{ data(): T }>, at = inject(ViewContainerRef)): View<T> => ({
  create(host) {
    let ref: ComponentRef<unknown> | undefined;
    function bind(data: T) {
      ref ??= at.createComponent(type, { injector: at.injector });
      if (!host.firstChild) host.append(ref.location.nativeElement);
      ref.setInput('data', data);
      ref.changeDetectorRef.detectChanges();
    }
    return { bind, unbind: () => (ref = void ref?.destroy()) };
  },
});
