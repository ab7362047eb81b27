// A job has to repeat every setting, or else the settings that it leaves out vanish from the result.
// `options` needs a type of its own in which each key is optional.
export function withDefaults<Settings extends object>(defaults: Settings, options: Settings): Settings {
  return { ...defaults, ...options } as never
}
