import type { Generate } from 'typedrill'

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

export const generate: Generate = ({ int, list, pick, text, literal }) => {
  const notice = list(() => text('ferry-4', 0, pick([3, 5, 12])) + pick([' ', ' ', ' ', '  ', '', '\n']), 0, 12).join('')
  const width = int(1, 16)
  return {
    type: `Wrap<${literal(notice)}, ${width}>`,
    expected: literal(notice.split('\n').flatMap((paragraph) => wrap(paragraph, width))),
  }
}
