import { foldedLetters } from './match/names.ts'
import type { Row } from './table/row.ts'
import type { Member } from './types.ts'

const WORDS = {
  fullName: `student students name names full-name student-name learner pupil nom nom-complet étudiant élève nombre
    nombre-completo alumno estudiante nome nome-completo aluno studente vollständiger-name schüler naam namn navn nimi
    jméno-a-příjmení imię-i-nazwisko név ad-soyad фио піб студент ονοματεπώνυμο 氏名 名前 学生名 学生氏名 姓名 名字 学生 學生
    이름 성명 학생 الاسم שם họ-và-tên nama ชื่อ`,
  firstName: `first-name given-name forename first prénom vorname voornaam förnamn fornavn etunimi jméno meno imię
    keresztnév имя ім'я όνομα 名`,
  lastName: `last-name surname family-name last nachname familienname nom-de-famille apellido apellidos cognome sobrenome
    apelido achternaam efternamn etternavn sukunimi příjmení priezvisko nazwisko vezetéknév soyad soyadı фамилия прізвище
    επώνυμο 姓`,
  group: `group group-name team team-name gruppe groupe équipe grupo equipo gruppo groep grupp grup grupa skupina ryhmä
    csoport группа група ομάδα グループ 班 小组 群组 小組 群組 그룹 조 모둠`,
  other: `id sid number login username email mail email-address mail-address github identifier student-id student-number
    student-login user-id sis-id sis-login github-id github-login github-username matrikelnummer e-mail-adresse courriel
    correo matrícula почта логин メール メールアドレス 学籍番号 学生番号 学号 學號 邮箱 电子邮件 電子郵件 학번 이메일`,
}

export type Heading = keyof typeof WORDS

const KINDS = new Map(
  Object.entries(WORDS).flatMap(([kind, words]) =>
    words.split(/\s+/).map((word) => [foldedLetters(word), kind as Heading] as const),
  ),
)

export const HEADING_WORDS = Object.values(WORDS).flatMap((words) => words.split(/\s+/))

/** What a column holds, by its heading in any of some twenty languages. */
export function headingOf(cell: string): Heading | undefined {
  return KINDS.get(foldedLetters(cell))
}

/** Where a heading is in a row, or -1. `letters` is in lower case, without spaces. */
export function columnOf(row: Row, letters: string): number {
  return row.texts.findIndex((cell) => foldedLetters(cell) === letters)
}

export function hasColumns(row: Row, ...headings: string[]): boolean {
  return headings.every((letters) => columnOf(row, letters) >= 0)
}

export function groupColumn(header: Row | undefined): number {
  return header?.texts.findIndex((cell) => headingOf(cell) === 'group') ?? -1
}

export function groupIn(row: Row, column: number): Pick<Member, 'group'> {
  const group = row.texts[column] ?? ''
  return /^([-–—?0]*|none|n\/?a)$/i.test(group) ? {} : { group }
}
