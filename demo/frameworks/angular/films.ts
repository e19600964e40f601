import {
  Component,
  computed,
  CUSTOM_ELEMENTS_SCHEMA,
  DestroyRef,
  inject,
  Injectable,
  input,
  signal,
} from '@angular/core';
import { countTile } from '../common/bar';
import { factsOf, filmsAt, type Film, type PinnedShelf, type Shelf } from '../common/films';
import { injectView } from './inject-view';

@Injectable()
export class Liked {
  readonly ids = signal<number[]>([]);
}

@Component({
  selector: 'film-tile',
  template: `
    <button class="film" [class.liked]="liked.ids().includes(data().id)" data-action="like">
      <img [src]="data().poster.url" alt="" />
      <b>{{ data().title }}</b>
      <small>{{ facts() }}</small>
    </button>
  `,
})
export class FilmTile {
  readonly data = input.required<Film>();
  protected readonly facts = computed(() => factsOf(this.data()));
  protected readonly liked = inject(Liked);

  constructor() {
    inject(DestroyRef).onDestroy(countTile());
  }
}

@Component({
  selector: 'film-shelf',
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  template: `
    <h2>{{ data().title }}</h2>
    <jubako-carousel [label]="data().title" [items]="films()" [itemView]="filmView" />
  `,
})
export class FilmShelf {
  readonly data = input.required<Shelf | PinnedShelf>();
  protected readonly filmView = injectView(FilmTile);
  protected readonly films = computed(() => {
    const shelf = this.data();
    return 'films' in shelf ? shelf.films : filmsAt(shelf.url);
  });
}

@Component({
  selector: 'film-hero',
  template: `
    <section class="hero" [style.--hue]="data().poster.hue">
      <div>
        <p class="kicker">Tonight’s pick</p>
        <h2>{{ data().title }}</h2>
        <p>{{ data().director }}</p>
        <button class="primary" data-reload="another">Another</button>
      </div>
      <img [src]="data().poster.url" alt="" />
    </section>
  `,
})
export class FilmHero {
  readonly data = input.required<Film>();
}
