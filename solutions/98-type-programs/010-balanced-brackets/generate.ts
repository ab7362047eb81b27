import type { Generate } from 'typedrill'

const balanced = (text: string): boolean => {
  const brackets = text.replace(/[^()[\]{}]/g, '')
  const fewer = brackets.replace(/\(\)|\[\]|\{\}/g, '')
  return fewer === brackets ? fewer === '' : balanced(fewer)
}

export const generate: Generate = ({ int, list, pick, text, literal }) => {
  const draw = (depth: number): string =>
    depth === 0 ? text('CHO2<', 0, 3) : list(() => pick(['(_)', '[_]', '{_}']).replace('_', draw(depth - 1)), 1, 2).join('')
  const sound = draw(int(1, 4))
  const at = int(0, sound.length - 1)
  const formula = pick([sound, sound.slice(0, at) + text('()[]{}N', 1, 1) + sound.slice(at + 1)])
  return { type: `IsBalanced<${literal(formula)}>`, expected: literal(balanced(formula)) }
}
