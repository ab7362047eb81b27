// Writes the size into the name of the brand's key, so it needs no symbol and no alias.
export const ofSize = <N extends number>(text: string, size: N): text is string & Record<`size${N}`, true> =>
  [...text].length === size
