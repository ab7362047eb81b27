export const ofSize = <N extends number>(text: string, size: N): text is string & Record<`size${N}`, true> =>
  [...text].length === size
