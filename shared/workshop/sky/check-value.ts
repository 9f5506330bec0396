import { appliesTo, type GameVersion } from '#shared/game/versions.ts'
import type { PlainJson, PlainObject } from '../model/values.ts'
import { reportInto, type ProjectProblem, type Report } from '../problems.ts'
import { checkId, checkNumber, checkText } from '../verify/values.ts'
import { isPlainObject, membersOf, type NumberShape, type RecordShape, type Shape } from './shapes.ts'
import { isKnownSound } from './sounds.ts'
import { describeValue } from './words.ts'

/** Without a game, only what is wrong in every version is reported. */
export interface Checking {
  readonly report: Report
  readonly game?: GameVersion
}

export const TOO_NEW = 'sky-too-new'

export function checkSince({ report, game }: Checking, field: string, what: string, since?: string): void {
  if (!game || appliesTo({ since }, game)) return
  const message = `${what} needs Minecraft ${since} or later, and this is ${game.id}.`
  report.warning(field, TOO_NEW, message, 'It stays in the project, and works in newer worlds.')
}

export function checkValue(
  checking: Checking,
  field: string,
  shape: Shape,
  value: PlainJson | undefined,
): void {
  const { report, game } = checking
  const unreadable = (): void =>
    report.error(field, 'sky-bad-value', 'The game cannot read this value.', 'Choose it again.')
  switch (shape.kind) {
    case 'switch':
      return typeof value === 'boolean' ? undefined : unreadable()
    case 'number':
      return typeof value === 'number' ? checkAmount(report, field, shape, value) : unreadable()
    case 'colour': {
      const pattern = shape.alpha ? /^#[0-9a-f]{8}$/i : /^#[0-9a-f]{6}$/i
      return typeof value === 'string' && pattern.test(value) ? undefined : unreadable()
    }
    case 'choice': {
      const option = shape.options.find((each) => each.value === value)
      return option ? checkSince(checking, field, `“${option.label}”`, option.since) : unreadable()
    }
    case 'sound':
      if (typeof value !== 'string') return unreadable()
      checkId(report, field, value, 'a sound')
      if (game && value.startsWith('minecraft:') && !isKnownSound(value, game)) {
        const message = `Packwright cannot tell whether Minecraft ${game.id} has the sound “${value}”.`
        report.note(field, 'sky-sound-unknown', message, 'If it stays silent, check the spelling.')
      }
      return
    case 'text':
      if (typeof value === 'string') return checkText(report, field, { text: value })
      return isTranslation(value) ? undefined : unreadable()
    case 'list':
      if (!Array.isArray(value)) return unreadable()
      return value.forEach((each, index) => checkValue(checking, `${field}.${index}`, shape.of, each))
    case 'record':
      return isPlainObject(value) ? checkRecord(checking, field, shape, value) : unreadable()
  }
}

function isTranslation(value: PlainJson | undefined): boolean {
  return isPlainObject(value) && typeof value.translate === 'string' && Object.keys(value).length === 1
}

/** Speaks in the unit that the form shows. */
function checkAmount(report: Report, field: string, shape: NumberShape, value: number): void {
  const error: Report['error'] = (_field, code, message, remedy) => {
    if (!shape.unit || shape.whole) return report.error(field, code, message, remedy)
    const [shown, least, most] = [value, shape.min ?? -1e9, shape.max ?? 1e9].map((each) =>
      describeValue(shape, each),
    )
    const bounds = shape.max === undefined && value < 0 ? `${least} or more` : `from ${least} to ${most}`
    report.error(field, code, `The game does not accept ${shown} here.`, `Enter ${bounds}.`)
  }
  checkNumber({ ...report, error }, field, value, shape)
}

function checkRecord(checking: Checking, field: string, shape: RecordShape, value: PlainObject): void {
  for (const { key, label, shape: inner, optional, since } of membersOf(shape, value)) {
    if (optional && value[key] === undefined) continue
    checkValue(checking, `${field}.${key}`, inner, value[key])
    checkSince(checking, `${field}.${key}`, `“${label}”`, since)
  }
  const [low, high] = shape.ordered ?? []
  if (low && high && Number(value[low]) > Number(value[high]))
    checking.report.error(
      `${field}.${high}`,
      'number-out-of-range',
      'The most is less than the least.',
      'Swap the two.',
    )
}

export function fitsShape(shape: Shape, value: PlainJson | undefined): boolean {
  const problems: ProjectProblem[] = []
  checkValue({ report: reportInto(problems) }, '', shape, value)
  return problems.length === 0
}
