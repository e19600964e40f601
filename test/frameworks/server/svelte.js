import { hydrate as hydrateApp } from 'svelte';
import { render as renderApp } from 'svelte/server';
import App from './App.svelte';

export const render = (props) => renderApp(App, { props }).body;
export const hydrate = (target, props) => void hydrateApp(App, { target, props });
