import { createContext } from 'svelte';

export const [getLiked, setLiked] = createContext<{ ids: number[] }>();
