export function lastChar(text: string): string {
  return ([...text].at(-1) ?? '') as never
}
