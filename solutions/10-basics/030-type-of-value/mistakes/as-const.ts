// The properties are readonly and allow only the default values, so no other loaf could be
// described. That is what `as const` does; here you want the wider types.
const defaults = { programme: 'white', minutes: 180, keepWarm: true, crust: { shade: 2 } } as const

export type Config = typeof defaults
