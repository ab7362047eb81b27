import type { Generate } from 'typedrill'

export const generate: Generate = ({ int, pick, list, literal }) => {
  const part = (depth: number): { source: string; type: string } => {
    if (depth === 0) {
      const step = literal(pick([int(0, 127), 'rim', 'ghost', true, false, null]))
      return { source: step, type: step }
    }
    const parts = list(() => part(int(0, depth - 1)), 1, 4)
    if (pick([true, false]))
      return {
        source: `[${parts.map(({ source }) => source).join(', ')}]`,
        type: `readonly [${parts.map(({ type }) => type).join(', ')}]`,
      }
    return {
      source: `{ ${parts.map(({ source }, at) => `bar${at}: ${source}`).join(', ')} }`,
      type: `{ ${parts.map(({ type }, at) => `readonly bar${at}: ${type}`).join('; ')} }`,
    }
  }
  const { source, type } = part(3)
  return { call: `groove(${source})`, expected: type }
}
