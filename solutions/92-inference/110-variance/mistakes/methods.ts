// A consumer of bottles passes for a consumer of any glass. When `put` is written as a method, its
// parameter is compared in both directions. There is another way to write a member that is a function.
export interface Producer<Item> {
  take: () => Item
}

export interface Consumer<Item> {
  put(item: Item): void
}

export interface Cell<Item> extends Producer<Item>, Consumer<Item> {}
