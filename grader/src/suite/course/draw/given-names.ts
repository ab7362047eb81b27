// Many inputs share a file, so each declaration that a generator gives has a number in its name until the file is written.

const NUMBERED = /\b(\w+?)_given\d+\b/g

export function numbered(base: string, number: number): string {
  return `${base}_given${number}`
}

export function numberedNamesIn(code: string): string[] {
  return code.match(NUMBERED) ?? []
}

/** By default, each name only loses its number. */
export function renamed(code: string, rename = (_numbered: string, base: string): string => base): string {
  return code.replace(NUMBERED, rename)
}
