import type { Generate } from 'typedrill'

export const generate: Generate = ({ pick, feature, given }) => {
  const [one, other] = [given('declare const code: string'), given('declare const spare: string')]
  const sizes = [0, 1, 2, 6, 16, 60, 1000]
  const size = pick(sizes)
  const second = pick([size, pick(sizes)])
  const checked = `if (ofSize(${one}, ${size}))`
  const [use, refused] = pick<[string, boolean]>([
    [`if (ofSize(${one}, ${size}) && ofSize(${other}, ${second})) { const copy: typeof ${one} = ${other} }`, size !== second],
    [`${checked} { const plain: string = ${one}.toUpperCase() + ${one}; const same: string = ${one} }`, false],
    [`${checked} { const copy: typeof ${one} = ${other} }`, true],
    [`${checked} { const copy: typeof ${one} = '${'x'.repeat(Math.min(size, 16))}' }`, true],
    [`${checked} { const units: typeof ${one}.length = ${other}.length }`, false],
    [`${checked} { const units: ${size} = ${one}.length }`, true],
    [`if (!ofSize(${one}, ${size})) { const copy: typeof ${one} = ${other} }`, false],
    [`ofSize(${pick(["''", "'abc'", one])}, ${pick([String(size), '-1', '2.5', 'Math.random()'])})`, false],
    [`ofSize(${pick([`7, ${size}`, `null, ${size}`, 'undefined, 1', `${one}, undefined`, `${one}, null`, `['a'], 1`, `${one}, '6'`, `${one}, 6n`, one])})`, true],
  ])
  feature(`${use.replace(/\d+|x+/g, '')}, zero ${size === 0}`)
  return { use, refused }
}
