export interface Row {
  /** Exactly as they were saved. */
  cells: string[]
  /** The same without stray spaces and marks, for reading. */
  texts: string[]
  /** Where it starts, from 1. */
  line: number
}

export function rowOf(cells: string[], line: number): Row {
  return {
    cells,
    line,
    texts: cells.map((cell) =>
      cell
        .normalize()
        .replace(/[\ufeff\u200b]/g, '')
        .trim(),
    ),
  }
}
