import { paged } from 'jubako';
import { shopRow } from './lit-rows.js';
import { rows, stage } from './shop.js';

const pagesOf = (shops) =>
  paged({
    load: ({ key = 0, size }) => ({
      items: shops.slice(key, key + size),
      nextKey: key + size < shops.length ? key + size : null,
    }),
  });

const wall = document.createElement('jubako-recycler');
wall.assembler = rows.map((row) => shopRow(row, () => pagesOf(row.shops)));
stage.append(wall);
