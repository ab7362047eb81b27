// Starts from the cell, marked `in out`, and takes the producer and the consumer from its members.
export type Cell<in out Item> = { readonly take: () => Item; readonly put: (item: Item) => void }
export type Producer<Item> = Pick<Cell<Item>, 'take'>
export type Consumer<Item> = { readonly put: Cell<Item>['put'] }
