import { isLegalId } from '#shared/game/ids.ts'
import { TEXT_COLORS } from '#shared/game/text.ts'
import { isObject, type Json } from '#shared/json/value.ts'
import type { Text } from '../model/values.ts'
import type { Report } from '../problems.ts'

export interface Range {
  readonly min?: number
  readonly max?: number
  readonly whole?: boolean
}

const MAX_INT = 2 ** 31 - 1
export const FRACTION: Range = { min: 0, max: 1 }

export function checkNumber(report: Report, field: string, value: number, range: Range): void {
  const { min = -MAX_INT, max = MAX_INT, whole = false } = range
  if (value >= min && value <= max && (!whole || Number.isInteger(value))) return
  const bounds = range.max === undefined && value <= max ? `of ${min} or more` : `from ${min} to ${max}`
  const remedy = `Enter a ${whole ? 'whole ' : ''}number ${bounds}.`
  report.error(field, 'number-out-of-range', `The game does not accept ${value} here.`, remedy)
}

/** `what` completes "Choose …", such as "a sound". */
export function checkId(
  report: Report,
  field: string,
  id: string,
  what: string,
  { tags = false } = {},
): void {
  if (id === '') report.error(field, 'value-missing', 'This is still empty.', `Choose ${what}.`)
  else if (!isLegalId(tags ? id.replace(/^#/, '') : id))
    report.error(
      field,
      'bad-id',
      `“${id}” is not the id of ${what}.`,
      'Use small letters, digits and _ only.',
    )
}

export function checkOptionalId(report: Report, field: string, id: string, what: string): void {
  if (id !== '') checkId(report, field, id, what)
}

/** The game stores a string in at most 65,535 bytes, and a character may take three, or six when escaped. */
const LONGEST_TEXT = 10_000

export function checkText(report: Report, field: string, { text, color, rich }: Text): void {
  if (rich !== undefined && !isComponent(rich))
    report.error(field, 'bad-text', 'The game cannot read this as text.', 'Type the text again.')
  if (rich === undefined && color !== undefined && !TEXT_COLORS.has(color) && !/^#[0-9a-f]{6}$/i.test(color))
    report.error(`${field}.color`, 'bad-text', `“${color}” is not a colour of the game.`, 'Choose a colour.')
  if (text.length > LONGEST_TEXT)
    report.error(field, 'bad-text', 'This text is too long for the game to store.', 'Shorten it.')
}

const CONTENT_KEYS = ['text', 'translate', 'keybind', 'score', 'selector', 'nbt', 'sprite', 'player']

function isComponent(value: Json): boolean {
  if (Array.isArray(value)) return value.length > 0 && value.every(isComponent)
  if (!isObject(value)) return typeof value === 'string'
  return CONTENT_KEYS.some((key) => key in value) && (value.extra === undefined || isComponent(value.extra))
}
