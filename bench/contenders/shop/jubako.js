import { shopRow } from './lit-rows.js';
import { rows, stage } from './shop.js';

const wall = document.createElement('jubako-recycler');
wall.assembler = rows.map((row) => shopRow(row, row.shops));
stage.append(wall);
