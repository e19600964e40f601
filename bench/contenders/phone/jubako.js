import { shopRow } from '../shop/lit-rows.js';
import { fetchRows, rows, ROWS_A_PAGE, stage } from '../shop/shop.js';

const wall = document.createElement('jubako-recycler');
wall.scroller = 'page';
wall.assembler = async function* () {
  for (let offset = 0; offset < rows.length; offset += ROWS_A_PAGE)
    yield (await fetchRows(offset)).map((row) => shopRow(row, row.shops));
};
stage.append(wall);
