// An event that already looks like a handler's name is left alone, so `route` and `onRoute` would
// share one option. Every event gets the prefix, and none needs a test.
export type HandlerName<E extends string> = E extends `on${infer Rest}`
  ? Rest extends Uncapitalize<Rest>
    ? `on${Capitalize<E>}`
    : E
  : `on${Capitalize<E>}`
