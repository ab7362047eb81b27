// The generator of the challenges that split a name into words.
import type { Draw } from 'typedrill'

/** Names that people would split otherwise, every letter and digit in each role, and the most words that fit. */
const NAMES = [
  ...['userIDs', 'iOS', 'URLs', 'v2Api', '2D', 'SHA256Sum', 'i18nKey', 'A1b', 'aB1C', 'XMLHttpRequest', 'a_-_ b'],
  ...['aAaBaCaDaEaFaGaHaIaJaKaLaM', 'aNaOaPaQaRaSaTaUaVaWaXaYaZ', '0A1A2A3A4A5A6A7A8A9A', 'a b c d e f g h i j k l m n o'],
  ...['AAaAAbAAcAAdAAeAAfAAgAAhAAi', 'AAjAAkAAlAAmAAnAAoAApAAqAAr', 'AAsAAtAAuAAvAAwAAxAAyAAz', `a${'_'.repeat(28)}b`],
]

export function nameAndWords({ text, pick, each, chance, size, feature }: Draw): [name: string, words: string[]] {
  const length = size('length', 0, pick([4, 5, 12]), 30)
  const alphabet = pick(['aaZZ11 _-', 'aZ1', 'aZZ', 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789'])
  const name = length < 30 && chance(0.1) ? each(NAMES) : text(alphabet, length, length)
  // What each character does hangs on its neighbours, so every short pattern of kinds counts.
  if (name.length <= 3) feature(name.replace(/[a-z]/g, 'a').replace(/[A-Z]/g, 'A').replace(/\d/g, '1').replace(/[ -]/g, '_'))
  return [name, name.split(/[ _-]|(?<=[a-z\d])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])/).filter(Boolean)]
}
