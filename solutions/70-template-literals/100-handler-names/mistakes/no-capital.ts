// The prefix is there, but the event still begins with a small letter: `onclick`. Change its first
// character before it goes into the template.
export type HandlerName<E extends string> = `on${E}`
