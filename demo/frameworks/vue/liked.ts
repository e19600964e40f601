import type { InjectionKey, Ref } from 'vue';

export const LIKED: InjectionKey<Ref<number[]>> = Symbol('liked');
