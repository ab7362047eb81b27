export function withDefaults<Settings extends object>(defaults: Settings, options: Partial<Settings>): Settings {
  return { ...defaults, ...options } as never
}
