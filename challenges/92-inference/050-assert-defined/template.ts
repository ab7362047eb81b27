export function assertDefined(value: unknown, message?: string): void {
  if (value === null || value === undefined) throw new Error(message)
}
