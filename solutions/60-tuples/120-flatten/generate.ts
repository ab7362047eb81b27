import type { Generate } from 'typedrill'

export const generate: Generate = ({ int, list, pick, literal }) => {
  // Two members a level, three levels: at most 14 members in all.
  const preset = (depth: number): unknown[] =>
    list(() => (depth > 1 && pick([true, true, false]) ? preset(depth - 1) : int(0, 9)), depth === 3 ? 2 : 0, 2)
  const plugins = preset(3)
  return { type: `Flatten<${pick(['', 'readonly '])}${literal(plugins)}>`, expected: literal(plugins.flat(2)) }
}
