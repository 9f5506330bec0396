import { isLegalId } from '#shared/game/ids.ts'
import { asNumber, isObject, type Json, type JsonObject } from '#shared/json/value.ts'
import { hasForm, modernise } from '../components.ts'
import { componentsSchema, type AttributeModifier, type Components } from '../model/components.ts'
import type { Report } from '../problems.ts'
import { checkId, checkNumber, FRACTION, type Range } from './values.ts'

const COUNT: Range = { min: 0, whole: true }
const POSITIVE: Range = { min: 1, whole: true }

/** By the end of the path to a number. The first match counts. */
const RANGES: readonly (readonly [RegExp, Range])[] = [
  [/^max_stack_size$/, { ...POSITIVE, max: 99 }],
  [/^(max_damage|enchantable\.value|swing_animation\.duration)$/, POSITIVE],
  [/^enchantments\./, { ...POSITIVE, max: 255 }],
  [/\.amplifier$/, { ...COUNT, max: 255 }],
  [/\.duration$/, { min: -1, whole: true }],
  [/(_ticks|\.nutrition|\.damage_per_block|\.item_damage_per_attack)$/, COUNT],
  [/(_seconds|\.default_mining_speed)$/, { min: 0 }],
  [/^tool\..*\.speed$/, { min: 0.001 }],
  [/_reach$/, { min: 0, max: 64 }],
  [/\.mob_factor$/, { min: 0, max: 2 }],
  [/(\.hitbox_margin|\.speed_multiplier|\.probability|^minimum_attack_charge)$/, FRACTION],
]

export function verifyComponents(report: Report, components: Components): void {
  for (const [name, value] of Object.entries(components)) {
    if (name === 'attribute_modifiers') continue
    forEachLeaf(value, name, (path, leaf) => {
      if (typeof leaf === 'string')
        checkId(report, `components.${path}`, leaf, 'something in the game', { tags: true })
      else checkRange(report, 'components', path, leaf)
    })
  }
  for (const id of Object.keys(components.enchantments ?? {}))
    checkId(report, `components.enchantments.${id}`, id, 'an enchantment')
  verifyModifiers(report, 'components.attribute_modifiers', components.attribute_modifiers ?? [])
}

export function verifyModifiers(
  report: Report,
  field: string,
  modifiers: readonly AttributeModifier[],
): void {
  modifiers.forEach(({ type, id, slot }, index) => {
    checkId(report, `${field}.${index}.type`, type, 'an attribute')
    checkId(report, `${field}.${index}.id`, id, 'a modifier')
    if (
      modifiers.slice(0, index).some((other) => other.type === type && other.id === id && other.slot === slot)
    ) {
      const message = 'An earlier modifier has the same attribute and id, so only one of them counts.'
      report.warning(
        `${field}.${index}.id`,
        'duplicate-modifier',
        message,
        'Give it another id, or join the two.',
      )
    }
  })
}

/** Parts in which the game allows more than the forms do. */
const WIDER_THAN_THE_FORM = /sound$|on_consume_effects|^damage_type/

/** A component that has a form lands among the others when it holds more than the form does, or is wrong. */
export function verifyOtherComponents(report: Report, components: JsonObject): void {
  for (const [name, value] of modernise(components)) {
    const field = `otherComponents.${name}`
    if (!isLegalId(name.replace(/^!/, '')))
      report.error(field, 'bad-id', `“${name}” is not the name of a component.`, 'Correct it or remove it.')
    if (!hasForm(name)) continue
    const issue = componentsSchema
      .safeParse({ [name]: value })
      .error?.issues.find(
        ({ code, path }) => code !== 'unrecognized_keys' && !WIDER_THAN_THE_FORM.test(path.join('.')),
      )
    if (issue) {
      const message = `The game cannot read ${issue.path.join('.')}. ${issue.message}.`
      report.error(field, 'bad-component', message, 'Correct it or remove it.')
    } else forEachLeaf(value, name, (path, leaf) => checkRange(report, 'otherComponents', path, leaf))
  }
}

function checkRange(report: Report, holder: string, path: string, leaf: Json): void {
  const number = asNumber(leaf)
  const range = RANGES.find(([pattern]) => pattern.test(path))?.[1]
  if (number !== undefined && range) checkNumber(report, `${holder}.${path}`, number, range)
}

function forEachLeaf(value: Json, path: string, visit: (path: string, leaf: Json) => void): void {
  if (!Array.isArray(value) && !isObject(value)) return visit(path, value)
  for (const [key, member] of Object.entries(value)) forEachLeaf(member, `${path}.${key}`, visit)
}
