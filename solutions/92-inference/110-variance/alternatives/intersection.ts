export type Producer<out Item> = { take(): Item }
export type Consumer<in Item> = Record<'put', (item: Item) => void>
export type Cell<Item> = Producer<Item> & Consumer<Item>
