// `Uppercase` raises every letter of the event. Another intrinsic type stops after the first.
export type HandlerName<E extends string> = `on${Uppercase<E>}`
