// The capital has landed on the `o`, because the prefix was added first. Capitalise the event
// alone, inside the hole.
export type HandlerName<E extends string> = Capitalize<`on${E}`>
