export interface Producer<Item> {
  take: () => Item
}

export interface Consumer<Item> {
  put: (item: Item) => void
}

export interface Cell<Item> extends Producer<Item>, Consumer<Item> {}
