import type { Generate } from 'typedrill'

export const keep = 160

const balanced = (text: string): boolean => {
  const brackets = text.replace(/[^()[\]{}]/g, '')
  const fewer = brackets.replace(/\(\)|\[\]|\{\}/g, '')
  return fewer === brackets ? fewer === '' : balanced(fewer)
}

export const generate: Generate = ({ int, list, pick, text, size, nearMiss, feature, literal }) => {
  const pair = (inside: string): string => [...pick(['()', '[]', '{}'])].join(inside)
  const draw = (depth: number): string =>
    depth === 0 ? text('CH2<> "\'\\', 0, 2) : list(() => pair(draw(int(0, depth - 1))), 1, 2).join(draw(0))
  const [depth, groups, letters] = [size('depth', 0, 0, 98), size('groups', 0, 0, 98), size('letters', 0, 0, 196)]
  let sound = depth + groups + letters > 0 ? 'C'.repeat(letters) : draw(int(0, 3))
  for (let at = 0; at < groups; at++) sound += pair('')
  for (let at = 0; at < depth; at++) sound = pair(sound)
  const short = text('()[]{}', 1, 4)
  const formula = pick([sound, sound, nearMiss(sound, '()[]{}'), nearMiss(sound, '()[]{}'), short])
  if (formula === short && short.length <= 2) feature(short)
  return { type: `IsBalanced<${literal(formula)}>`, expected: literal(balanced(formula)) }
}
