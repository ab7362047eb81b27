// The consumer is strict, but the cell's own `put` is still a method, so a cell of bottles passes for a
// cell of glass. It needs the same treatment.
export interface Producer<Item> {
  take: () => Item
}

export interface Consumer<Item> {
  put: (item: Item) => void
}

export interface Cell<Item> {
  take(): Item
  put(item: Item): void
}
