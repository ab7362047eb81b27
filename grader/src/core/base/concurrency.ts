/** Like `Promise.all` over `items.map(task)`, with at most `limit` tasks under way. The first failure stops the rest. */
export async function mapConcurrently<Item, Result>(
  items: readonly Item[],
  limit: number,
  task: (item: Item) => Promise<Result>,
): Promise<Result[]> {
  const results: Result[] = []
  const queue = items.entries()
  let failed = false
  const work = async (): Promise<void> => {
    for (const [index, item] of queue) {
      if (failed) return
      try {
        results[index] = await task(item)
      } catch (error) {
        failed = true
        throw error
      }
    }
  }
  await Promise.all(Array.from({ length: Math.min(limit, items.length) }, work))
  return results
}

/** What the two kinds of map have in common. */
interface Cache<Key, Value> {
  get(key: Key): Value | undefined
  set(key: Key, value: Value): unknown
  delete(key: Key): unknown
}

/** Computes a value once for each key. A failure is not remembered. */
export function once<Key, Value>(
  cache: Cache<Key, Promise<Value>>,
  key: Key,
  compute: () => Promise<Value>,
): Promise<Value> {
  let value = cache.get(key)
  if (!value) {
    value = compute()
    cache.set(key, value)
    value.catch(() => cache.delete(key))
  }
  return value
}

/** Waits until the requests that were just made have gone out. A browser sends them at once, and has no `setImmediate`. */
export function nextTurn(): Promise<void> {
  const { setImmediate = queueMicrotask } = globalThis as { setImmediate?: (task: () => void) => unknown }
  return new Promise((resolve) => void setImmediate(resolve))
}
