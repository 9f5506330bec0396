import { Stack } from '@mantine/core'
import type { ReactNode } from 'react'
import type { LevelCondition, WeaponValue } from '#shared/workshop/model/weapon.ts'
import { narrowed, shownAs, type Field } from '../fields/field.ts'
import { ChoiceField, ChecksField, NumberField, SwitchField } from '../fields/inputs.tsx'
import { ListField, Row } from '../fields/layout.tsx'

type Kind = 'number' | Exclude<WeaponValue, number>['type']
type Of<K extends Kind> = Extract<WeaponValue, { type: K }>

const KINDS = {
  number: 'One number',
  linear: 'Grows with the level',
  lookup: 'A table by level',
  constant: 'One number, bonus optional',
}

const kindOf = (value: WeaponValue): Kind => (typeof value === 'number' ? 'number' : value.type)

function firstNumber(value: WeaponValue): number {
  if (typeof value === 'number') return value
  if (value.type === 'constant') return value.value
  return firstNumber(value.type === 'linear' ? value.base : value.fallback)
}

function asKind(kind: Kind, old: WeaponValue): WeaponValue {
  const value = firstNumber(old)
  const kinds: Record<Kind, WeaponValue> = {
    number: value,
    constant: { type: 'constant', value },
    // The tier's bonus is added to every plain number, which nobody expects of a step.
    linear: {
      type: 'linear',
      base: value,
      per_level_above_first: { type: 'constant', value: 0.5, applies_additional: false },
    },
    lookup: { type: 'lookup', values: [{ condition: 0, value }], fallback: value },
  }
  return kinds[kind]
}

interface ValueFieldProps {
  readonly field: Field<WeaponValue>
  readonly label: string
  /** Shows a plain number as the tooltip will: with this added. */
  readonly shown?: { readonly label: string; readonly offset: number }
}

export function ValueField({ field, label, shown = { label, offset: 0 } }: ValueFieldProps): ReactNode {
  const of = <K extends Kind>(kind: K): Field<Of<K>> | undefined =>
    narrowed(field, (value): value is Of<K> => kindOf(value) === kind)
  const number = narrowed(field, (value) => typeof value === 'number')
  const [constant, linear, lookup] = [of('constant'), of('linear'), of('lookup')]
  const moved = (value: number, by: number): number => Number((value + by).toFixed(6))
  return (
    <Stack gap="xs" role="group" aria-label={label}>
      <Row>
        {number && (
          <NumberField
            field={shownAs(
              number,
              (value) => moved(value, shown.offset),
              (value) => moved(value, -shown.offset),
            )}
            label={shown.label}
            step={0.5}
          />
        )}
        {constant && <NumberField field={constant.at('value')} label={label} step={0.5} />}
        <ChoiceField
          field={shownAs(field, kindOf, asKind)}
          label={number || constant ? 'Worked out as' : `${label} is worked out as`}
          choices={KINDS}
        />
      </Row>
      {constant && (
        <SwitchField
          field={constant.at('applies_additional')}
          label="The tier’s damage bonus is added to this"
          usual
        />
      )}
      {(linear || lookup) && (
        <Stack gap="xs" pl="sm" style={{ borderLeft: '3px solid var(--mantine-color-default-border)' }}>
          {linear && <ValueField field={linear.at('base')} label="At level 0" />}
          {linear && <ValueField field={linear.at('per_level_above_first')} label="More for each level" />}
          {lookup && <LookupRows lookup={lookup} />}
        </Stack>
      )}
    </Stack>
  )
}

function LookupRows({ lookup }: { lookup: Field<Of<'lookup'>> }): ReactNode {
  const { values, fallback } = lookup.value
  return (
    <>
      <ListField
        field={lookup.at('values')}
        noun="row"
        create={() => ({ condition: values.length, value: firstNumber(fallback) })}
      >
        {(row) => (
          <>
            <ConditionField field={row.at('condition')} />
            <ValueField field={row.at('value')} label="Amount" />
          </>
        )}
      </ListField>
      <ValueField field={lookup.at('fallback')} label="For all other levels" />
    </>
  )
}

const CONDITIONS = {
  one: 0,
  clamped: { type: 'clamped', min: 0, max: 2 },
  list: { type: 'list', values: [0] },
} satisfies Record<string, LevelCondition>
const LEVELS = [0, 1, 2, 3, 4, 5, 6]

function ConditionField({ field }: { field: Field<LevelCondition> }): ReactNode {
  const kind = shownAs(
    field,
    (value) => (typeof value === 'number' ? 'one' : value.type),
    (name) => CONDITIONS[name],
  )
  const one = narrowed(field, (value) => typeof value === 'number')
  const range = narrowed(field, (value) => typeof value !== 'number' && value.type === 'clamped')
  const list = narrowed(field, (value) => typeof value !== 'number' && value.type === 'list')
  return (
    <>
      <Row>
        <ChoiceField
          field={kind}
          label="For"
          choices={{ one: 'One level', clamped: 'A range', list: 'Several levels' }}
        />
        {one && <NumberField field={one} label="Level" />}
        {range && <NumberField field={range.at('min')} label="From" />}
        {range && <NumberField field={range.at('max')} label="To" />}
      </Row>
      {list && (
        <ChecksField
          field={shownAs(
            list.at('values'),
            (levels) => levels.map(String),
            (levels) => levels.map(Number),
          )}
          label="Levels"
          choices={Object.fromEntries(
            [...LEVELS, ...list.value.values].map((level) => [level, String(level)]),
          )}
        />
      )}
    </>
  )
}
