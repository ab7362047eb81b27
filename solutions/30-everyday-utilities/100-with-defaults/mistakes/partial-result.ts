// The calls are checked, but every setting in the result may be `undefined`. The defaults fill the gaps,
// so the result is complete.
export function withDefaults<Settings extends object>(
  defaults: Settings,
  options: Partial<Settings>,
): Partial<Settings> {
  return { ...defaults, ...options } as never
}
