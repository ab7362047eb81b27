// `in` and `out` apply only between two uses of the same interface. A cell or a plain object is compared
// with a consumer member by member, and there a method's parameter is still checked loosely.
export interface Producer<out Item> {
  take(): Item
}

export interface Consumer<in Item> {
  put(item: Item): void
}

export interface Cell<in out Item> {
  take(): Item
  put(item: Item): void
}
