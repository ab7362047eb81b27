import type { Generate } from 'typedrill'

export const keep = 110

const wrap = (paragraph: string, width: number): string[] => {
  const lines: string[] = []
  let line = ''
  for (const word of paragraph.split(' ').filter(Boolean)) {
    if (line !== '' && line.length + 1 + word.length > width) {
      lines.push(line)
      line = ''
    }
    line = line === '' ? word : `${line} ${word}`
    for (; line.length > width; line = line.slice(width)) lines.push(line.slice(0, width))
  }
  return [...lines, line]
}

export const generate: Generate = ({ int, list, pick, text, size, feature, literal }) => {
  const large = [
    'a\n'.repeat(size('line breaks', 0, 0, 100)),
    '\n'.repeat(size('empty lines', 0, 0, 70)),
    'ab '.repeat(size('words', 0, 0, 100)),
    'a  '.repeat(size('wide gaps', 0, 0, 100)),
    'abc'.repeat(size('one word', 0, 0, 100)),
    ' '.repeat(size('spaces', 0, 0, 290)).replace(/^ +$/, 'a$&b'),
  ].join('')
  const width = large ? pick([2, 4, 40]) : pick([1, 2, 3, 4, 5, int(6, 40)])
  const word = (): string => {
    const length = pick([1, 1, 2, width - 1, width, width + 1, width * 2, width * 2 + 1].filter((one) => one <= 45))
    return text(pick(['fery', 'fery', 'A4-.,\\"$']), length, length)
  }
  const gap = (): string => pick([' ', ' ', ' ', ' ', '  ', '   ', '\n', '\n\n', ' \n', '\n ', '\n \n'])
  const words = list(word, 0, 4)
  const [start, end] = [pick(['', '', gap()]), pick(['', '', gap()])]
  const notice = large || start + words.map((one, at) => (at > 0 ? gap() : '') + one).join('') + end
  feature(words.slice(0, 2).map(({ length }) => `${Math.min(2, Math.floor(length / width))} ${length % width === 0}`).join())
  feature(`ends ${JSON.stringify([start.slice(0, 1), end.slice(-1)])}, empty ${words.length === 0}`)
  return {
    type: `Wrap<${literal(notice)}, ${width}>`,
    expected: literal(notice.split('\n').flatMap((paragraph) => wrap(paragraph, width))),
  }
}
