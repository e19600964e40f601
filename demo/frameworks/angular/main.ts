// Angular's own packages come half compiled. The CLI finishes them as it builds; here the browser does.
import '@angular/compiler';
import { provideZonelessChangeDetection } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import 'jubako';
import { App } from './app';

await bootstrapApplication(App, { providers: [provideZonelessChangeDetection()] });
