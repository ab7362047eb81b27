import type { Generate } from 'typedrill'

const drums = ['kick', 'snare', 'clap', 'rim', 'ride', 'crash']
const sounds = [35, 38, 51, 'wood', 'metal', 'skin']

export const generate: Generate = ({ int, pick, literal }) => {
  const table = drums.slice(0, int(1, drums.length)).map((drum) => ({ drum, sound: pick(sounds) }))
  const inverse = new Map<string | number, string[]>()
  for (const { drum, sound } of table) inverse.set(sound, [...(inverse.get(sound) ?? []), literal(drum)])

  const given = table.map(({ drum, sound }) => `${drum}: ${literal(sound)}`)
  const expected = [...inverse].map(([sound, names]) => `${sound}: ${names.join(' | ')}`)
  return { type: `Invert<{ ${given.join('; ')} }>`, expected: `{ ${expected.join('; ')} }` }
}
