export interface Producer<Item> {
  take(): unknown
}

export interface Consumer<Item> {
  put(item: unknown): void
}

export interface Cell<Item> {
  take(): unknown
  put(item: unknown): void
}
