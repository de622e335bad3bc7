import { found } from "../errors";

/** What every collection of the object model can do. `find` ignores case, as Excel does. */
export function collection<Item>(
  items: () => Item[],
  wrap: (item: Item) => object,
  find: (key: string) => Item | undefined = () => undefined,
): object {
  const GetItem = (key: string): object => wrap(found(find(key), key));
  return {
    items: () => items().map(wrap),
    GetItem,
    _GetItem: GetItem,
    GetItemAt: (position: number) => wrap(found(items()[position], `Item ${position}`)),
    GetItemOrNullObject: (key: string) => (find(key) ? GetItem(key) : null),
  };
}
