import type { Span } from '../model/program.ts'

export function covers({ start, end }: Span, offset: number): boolean {
  return start <= offset && offset < end
}

/** The text with spaces in place of the spans, so that every offset and line stays the same. */
export function blankOut(text: string, spans: readonly Span[]): string {
  return spans.reduce(
    (result, { start, end }) =>
      result.slice(0, start) + result.slice(start, end).replace(/./g, ' ') + result.slice(end),
    text,
  )
}
