import { Component, CUSTOM_ELEMENTS_SCHEMA, inject, signal } from '@angular/core';
import type { ClickDetail } from 'jubako';
import { describeLoad, getPick, pinAnother, shelves, toggled, type Film } from '../common/films';
import { FilmHero, FilmShelf, Liked } from './films';
import { injectView } from './inject-view';

@Component({
  selector: 'main',
  imports: [FilmShelf],
  providers: [Liked],
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  template: `
    <div class="tools">
      <button (click)="pinned.update(pinAnother)">Pin</button>
      <button (click)="pinned.set(pinned().slice(1))">Unpin</button>
      <button (click)="pinned.set(pinned().slice().reverse())">Reverse</button>
      <span class="news">{{ news() }}</span>
      <span class="load">{{ load() }}</span>
    </div>
    <jubako-recycler
      [assembler]="assembler"
      (jubako-click)="like($event.detail)"
      (jubako-reload)="news.set('Reloaded ' + $event.detail.rowId)"
      (jubako-load-state)="load.set(describeLoad($event.detail))"
    >
      <jubako-row id="hero" [data]="getPick" [view]="heroView" />
      @for (shelf of pinned(); track shelf.id) {
        <jubako-row [id]="shelf.id"><film-shelf [data]="shelf" /></jubako-row>
      }
    </jubako-recycler>
  `,
})
export class App {
  protected readonly pinned = signal(pinAnother([]));
  protected readonly news = signal('Click a film to like it');
  protected readonly load = signal('');
  protected readonly heroView = injectView(FilmHero);
  protected readonly assembler = shelves(injectView(FilmShelf));
  protected readonly getPick = getPick;
  protected readonly pinAnother = pinAnother;
  protected readonly describeLoad = describeLoad;
  readonly #liked = inject(Liked);

  protected like({ data }: ClickDetail): void {
    const film = data as Film;
    this.#liked.ids.update((ids) => toggled(ids, film));
    this.news.set(`Clicked ${film.title}`);
  }
}
