// Declares the variance with `out` and `in`, and makes the cell an intersection of the two.
export type Producer<out Item> = { take(): Item }
export type Consumer<in Item> = Record<'put', (item: Item) => void>
export type Cell<Item> = Producer<Item> & Consumer<Item>
