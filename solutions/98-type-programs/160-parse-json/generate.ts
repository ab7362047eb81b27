import type { Generate } from 'typedrill'

const parses = (text: string): boolean => {
  try {
    JSON.parse(text)
    return true
  } catch {
    return false
  }
}

export const generate: Generate = ({ int, list, pick, text, literal }) => {
  // Each object has a key of its own, since `Equal` can tell a repeated object type from two that look alike.
  let objects = 0
  const draw = (depth: number): unknown => {
    const kind = depth === 0 ? 'leaf' : pick(['leaf', 'array', 'object'])
    if (kind === 'array') return list(() => draw(depth - 1), 0, 3)
    if (kind === 'object') return { [`mast${objects++}`]: draw(depth - 1), [text('hpa', 1, 2)]: draw(0) }
    return pick([true, false, null, (int(0, 400) - 200) / 4, text('fog ,]:"\\\n', 0, 5)])
  }
  let value = draw(3)
  while (JSON.stringify(value).length > 100) value = draw(2)
  const spaced = JSON.stringify(value, null, pick(['', '\t']))
  const sound = spaced.length < 300 ? spaced : JSON.stringify(value)
  const damaged = pick([sound.slice(0, -1), `${sound},`, sound.replace(':', ''), sound.replace(']', ',]')])
  return pick([true, false, false]) && !parses(damaged)
    ? { type: `ParseJson<${literal(damaged)}>`, expected: 'never' }
    : { type: `ParseJson<${literal(sound)}>`, expected: literal(value) }
}
