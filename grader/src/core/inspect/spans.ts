import type { Span } from '../model/program.ts'

export function covers({ start, end }: Span, offset: number): boolean {
  return start <= offset && offset < end
}

/** How many of some ascending offsets are at or before this one. */
export function countUpTo(offsets: readonly number[], offset: number): number {
  let [low, high] = [0, offsets.length]
  while (low < high) {
    const middle = (low + high) >> 1
    if ((offsets[middle] as number) <= offset) low = middle + 1
    else high = middle
  }
  return low
}

/** The text with spaces in place of the spans, so that every offset and line stays the same. */
export function blankOut(text: string, spans: readonly Span[]): string {
  let result = ''
  for (const { start, end } of spans.toSorted((a, b) => a.start - b.start)) {
    result += text.slice(result.length, start)
    result += text.slice(result.length, end).replace(/.+/g, (line) => ' '.repeat(line.length))
  }
  return result + text.slice(result.length)
}
