export type HandlerName<E extends string> = `on${Capitalize<E>}`
