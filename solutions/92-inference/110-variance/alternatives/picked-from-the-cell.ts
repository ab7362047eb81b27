export type Cell<in out Item> = { readonly take: () => Item; readonly put: (item: Item) => void }
export type Producer<Item> = Pick<Cell<Item>, 'take'>
export type Consumer<Item> = { readonly put: Cell<Item>['put'] }
