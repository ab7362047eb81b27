const defaults = { programme: 'white', minutes: 180, keepWarm: true, crust: { shade: 2 } }

export type Config = typeof defaults
