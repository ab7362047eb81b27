import type { Generate } from 'typedrill'

export const generate: Generate = ({ phrase, pick, chance, nearMiss, feature, given, literal }) => {
  if (chance(0.03)) {
    const type = pick(['string', '`https:${string}`', '`${string}https://`', 'number', 'undefined', "'https://a' | 'http://a'"])
    return { use: `const url: HttpsUrl = ${given(`declare const typed: ${type}`)}`, refused: true }
  }
  if (chance(0.01)) return { use: `const text: string = ${given('declare const checked: HttpsUrl')}`, refused: false }
  const start = pick(['https://', 'https://', nearMiss('https://', 's/: '), pick(['http://', 'HTTPS://', ' https://', 'wss://', 'a?https://', '//', ''])])
  const url = start + pick(['', phrase(1, 6), 'a.example/v2', 'http://a'])
  feature(`${Math.min(url.length - start.length, 2)} after the start`)
  return { use: `const url: HttpsUrl = ${literal(url)}`, refused: !url.startsWith('https://') }
}
