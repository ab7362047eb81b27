export type HandlerName<E extends string> = unknown
