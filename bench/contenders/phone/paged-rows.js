import { createContext, useContext, useEffect, useState } from 'react';
import { fetchRows, rows } from '../shop/shop.js';

export const RowShown = createContext();

/** The rows loaded so far, and what a row calls as it mounts. The next page loads when one of the last three has. */
export function usePagedRows() {
  const [loaded, setLoaded] = useState([]);
  const [wanted, setWanted] = useState(0);
  useEffect(() => void fetchRows(wanted).then((page) => setLoaded((old) => [...old, ...page])), [wanted]);
  const rowShown = (index) => {
    if (index >= loaded.length - 3 && loaded.length < rows.length) setWanted(loaded.length);
  };
  return [loaded, rowShown];
}

export function Paging({ index, children }) {
  const rowShown = useContext(RowShown);
  useEffect(() => rowShown(index), [index]);
  return children;
}
