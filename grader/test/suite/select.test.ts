import { expect, test } from 'vitest'
import { readAssignment } from '../../src/classroom/assignment/assignment.ts'
import { exportedNames } from '../../src/core/inspect/tokens.ts'
import { parseReadme } from '../../src/suite/course/readme.ts'
import { openSuite } from '../../src/suite/open.ts'
import { selectEntry } from '../../src/suite/select.ts'
import { course, folder, suiteOf, writeFiles } from '../support/files.ts'

test.each([
  ['MyPick', 'pick'],
  ['mypick', 'pick'],
  ['getLocalized', 'get-localized'],
  ['Last', 'last-item'],
  ['Consumer', 'variance'],
])('%s is %s', (name, id) => {
  expect(selectEntry(course, name).id).toBe(id)
})

test('every name that a starter exports leads to its challenge, or to a list that has it', () => {
  const ids = [...course.entries, ...course.tracks].map(({ id }) => id)
  for (const entry of course.entries) {
    for (const name of exportedNames(course.read(entry).starter)) {
      if (name === 'all' || ids.includes(name.toLowerCase())) continue
      let found: string
      try {
        found = selectEntry(course, name).id
      } catch (error) {
        found = error.message.split('Name one of them:')[1]
      }
      expect(found.split(/[\s,.]+/)).toContain(entry.id)
    }
  }
})

test('an id wins over a name, and a broken challenge hides no other', async () => {
  const readme = (name) =>
    `---\ntitle: T\ndifficulty: easy\n---\n## Starter\n\`\`\`ts\nexport type ${name} = 1\n\`\`\`\n`
  const suite = await openSuite(
    writeFiles(suiteOf('pick'), {
      'challenges/30-more/010-mypick/README.md': readme('Other'),
      'challenges/30-more/010-mypick/test-cases.ts': '',
      'challenges/30-more/020-broken/README.md': 'Nothing yet.',
    }),
  )
  expect(['MyPick', 'Other'].map((name) => selectEntry(suite, name).id)).toEqual(['mypick', 'mypick'])
})

test('a name works in type-challenges and in an assignment', async () => {
  const suite = await openSuite(
    folder({
      '00004-easy-pick/template.ts': 'type MyPick<T, K> = any',
      '00004-easy-pick/test-cases.ts': "type cases = [MyPick<{ a: 1 }, 'a'>]",
    }),
  )
  expect(selectEntry(suite, 'MyPick').id).toBe('00004')
  const assigned = (names) =>
    readAssignment(`${folder({ 'a.yaml': `title: A\nchallenges: [${names}]` })}/a.yaml`, course)
  expect((await assigned('MyPick')).entries.map(({ id }) => id)).toEqual(['pick'])
  await expect(async () => assigned('StringLength')).rejects.toThrow('string-length, string-length-long')
  await expect(async () => assigned('4')).rejects.toThrow(/track "4"\.$/)
})

test.each([
  ['pcik', 'pick'],
  ['MyPik', 'MyPick'],
  ['deepreadnly', 'deep-readonly'],
  ['tuple', 'tuples'],
  ['my-pick-answer', 'pick'],
  ...['4', '', 'x', 'foo', 'banana', 'arrangement', 'all', '00004'].map((typed) => [typed, undefined]),
])('"%s" is offered %s', (typed, guess) => {
  const ending = guess ? `Did you mean "${guess}"?` : 'The list command shows them all.'
  expect(() => selectEntry(course, typed)).toThrow(`track "${typed}". ${ending}`)
})

test('a field of the front matter that is like no other gets the list', () => {
  expect(() => parseReadme('---\ntitle: T\ndifficulty: easy\nauthor: Ada\n---\n', 'README.md')).toThrow(
    '"author" is not a field. The fields are title,',
  )
})
