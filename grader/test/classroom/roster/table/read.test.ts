import iconv from 'iconv-lite'
import { expect, test } from 'vitest'
import { zip } from '../../../support/class.ts'
import { imported } from '../../../support/roster.ts'

const CLASSES = [
  ['cp932', '氏名,メール', '山田花子', '佐藤太郎'],
  ['cp949', '이름,이메일', '김민준', '이서연'],
  ['gb18030', '姓名,邮箱', '李雷', '韩梅梅'],
  ['cp950', '姓名,電子郵件', '陳怡君', '林志豪'],
  ['windows-1251', 'ФИО,Почта', 'Анна Белова', 'Игорь Орлов'],
  ['windows-1250', 'Imię i nazwisko,E-mail', 'Łucja Wójcik', 'Jiří Dvořák'],
  ['windows-1252', 'Nom,Courriel', 'José Peña', 'Zoë Müller'],
  ['macintosh', 'Nom,Courriel', 'Zoë Müller', 'José Peña'],
  ['maccyrillic', 'ФИО,Почта', 'Анна Белова', 'Игорь Орлов'],
]

test.each(CLASSES)('reads a roster in %s, and does not take its header for a student', async (page, ...cells) => {
  const [header, first, second] = cells
  const content = iconv.encode(`${header}\r\n${first},a@example.org\r\n${second},b@example.org\r\n`, page)
  const { rows, review } = await imported(content, [[first, 3]])
  expect(rows.map((row) => row.slice(0, 3))).toEqual([
    [...header.split(','), 'points'],
    [first, 'a@example.org', '3'],
    [second, 'b@example.org', ''],
  ])
  expect(review).toEqual([`not-submitted: ${second}`])
})

test("says that an encoding is in doubt, unless a submission's name settles it", async () => {
  const content = iconv.encode('name\nPavel Černý\n', 'windows-1250')
  expect((await imported(content)).review[0]).toMatch(/encoding of the roster is in doubt.*"Èerný"/)
  expect(await imported(content, [['pavel-cerny', 4]])).toMatchObject({ review: [], notSubmitted: [] })
})

test('takes words above a column of addresses for a header, in a language that it does not know', async () => {
  const { notSubmitted } = await imported('Jina,Barua\nAsha Juma,a@example.org\nBo Li,b@example.org\n', [['bo-li', 1]])
  expect(notSubmitted).toEqual(['Asha Juma'])
})

test('keeps rows that start with #', async () => {
  const { rows } = await imported('id,name\n#1,Ada Quill\n# Section B\n2,Ben Bramble\n#3,Cass Fox\n', [
    ['ada-quill', 4],
  ])
  expect(rows.slice(1).map((row) => row.join())).toEqual([
    '#1,Ada Quill,4,4,100,',
    '2,Ben Bramble,,4,,no submission',
    '#3,Cass Fox,,4,,no submission',
  ])
})

function workbook(...sheets) {
  const cell = (value, column, line) => {
    const [, number, style = 0] = /^([\d.-]+)(?: as (\d))?$/.exec(value) ?? []
    const content = number ? ` s="${style}"><v>${number}</v>` : ` t="inlineStr"><is><t>${value}</t></is>`
    return `<c r="${'ABC'[column]}${line}"${content}</c>`
  }
  const row = (cells, at) =>
    `<row r="${at + 1}">${cells.map((one, column) => cell(one, column, at + 1)).join('')}</row>`
  const schemas = 'http://schemas.openxmlformats.org'
  const [main, kinds] = [`${schemas}/spreadsheetml/2006/main`, `${schemas}/officeDocument/2006/relationships`]
  const each = (write) => sheets.map((_, at) => write(at + 1)).join('')
  const list = each((n) => `<sheet name="S${n}" sheetId="${n}" r:id="r${n}"/>`)
  const links = each((n) => `<Relationship Id="r${n}" Type="${kinds}/worksheet" Target="worksheets/sheet${n}.xml"/>`)
  const pages = sheets.map((rows, at) => [
    `xl/worksheets/sheet${at + 1}.xml`,
    `<worksheet xmlns="${main}"><sheetData>${rows.map(row).join('')}</sheetData></worksheet>`,
  ])
  return zip({
    'xl/workbook.xml': `<workbook xmlns="${main}" xmlns:r="${kinds}"><sheets>${list}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships xmlns="${schemas}/package/2006/relationships">${links}</Relationships>`,
    'xl/styles.xml': `<styleSheet xmlns="${main}"><numFmts><numFmt numFmtId="164" formatCode="000000"/>
      <numFmt numFmtId="165" formatCode="&quot;S&quot;00\\-00"/></numFmts>
      <cellXfs>${[0, 164, 9, 165].map((id) => `<xf numFmtId="${id}"/>`).join('')}</cellXfs></styleSheet>`,
    ...Object.fromEntries(pages),
  })
}

test("reads the workbook's sheet that has the class, with every digit of a long number", async () => {
  const cells = [
    ['name', 'id'],
    ['Zoë Müller', '20261234567890123'],
  ]
  const { rows, review } = await imported(workbook([['Exported on Monday']], cells), [['zoe-muller', 3]])
  expect(rows[1]).toEqual([...cells[1], '3', '4', '75', ''])
  expect(review).toEqual([`roster: Of the workbook's sheets, only "S2" was read.`])
})

test('reads the ids and percentages of a workbook as they are shown, without rounding', async () => {
  const cells = [
    ['name', 'id', 'attendance'],
    ['Zoë', '4217 as 1', '0.8 as 2'],
    ['Bo', '12345 as 3', '-0.125 as 2'],
  ]
  const { rows } = await imported(workbook([['Notes']], cells), [['004217', 3]])
  expect(rows.slice(1).map((row) => row.slice(0, 4))).toEqual([
    ['Zoë', '004217', '80%', '3'],
    ['Bo', 'S123-45', '-12.5%', ''],
  ])
})

test('replaces the columns of an earlier run, where its import.csv is the roster', async () => {
  const { rows } = await imported('name,points,max_points,percent,note,room\nAda,1,4,25,,B2\nBo,4,4,100,,B3\n', [
    ['ada', 3],
  ])
  expect(rows.map(String)).toEqual([
    'name,room,points,max_points,percent,note',
    'Ada,B2,3,4,75,',
    'Bo,B3,,4,,no submission',
  ])
})

test('reads full-width letters and digits, and a dash that a word processor has curled', async () => {
  const canvas = 'Student,ID,Section,group,Week 1（56）\nPoints Possible,,,,８\nAda,1,A,Ｒｅｄ,\nBen,2,A,Red,\n'
  expect((await imported(canvas, [['red', 3]])).rows.slice(2).map((row) => row.at(-1))).toEqual(['6', '6'])
  const moodle = 'Identifier,Full name,Status,Grade,Maximum Grade\nParticipant 1,Ada,Submitted – 2 days late,,4\n'
  expect((await imported(moodle, [['ada', 3]])).review).toEqual(['late: Ada: 2 days late'])
})
