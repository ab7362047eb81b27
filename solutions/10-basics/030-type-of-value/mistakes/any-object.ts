// This allows any object, whatever its properties. Ask the compiler for the type that it gave to
// `defaults`.
const defaults = { programme: 'white', minutes: 180, keepWarm: true, crust: { shade: 2 } }

export type Config = object
