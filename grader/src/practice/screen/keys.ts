/** How many lines a key moves by; 0 for a key that does not. */
export function distanceOf(key: string, pageRows: number): number {
  const page = Math.max(1, pageRows - 1)
  const far = Number.MAX_SAFE_INTEGER
  return { up: -1, down: 1, pageup: -page, pagedown: page, home: -far, end: far }[key] ?? 0
}

/** The same with a pager's letters, for where letters are not being typed. */
export function scrollDistance(key: string, pageRows: number): number {
  return distanceOf({ j: 'down', k: 'up', ' ': 'pagedown', b: 'pageup' }[key] ?? key, pageRows)
}
