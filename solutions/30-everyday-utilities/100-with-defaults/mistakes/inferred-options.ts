// A misspelled option gets through. A type parameter for the options is inferred from whatever was
// passed, extra keys included. Work out the type of `options` from the defaults alone.
export function withDefaults<Settings extends object, Options extends Partial<Settings>>(
  defaults: Settings,
  options: Options,
): Settings {
  return { ...defaults, ...options } as never
}
