import { Button, Group, Slider, Stack } from '@mantine/core'
import type { ReactNode } from 'react'
import type { PlainJson, PlainObject } from '#shared/workshop/model/values.ts'
import { fitsShape } from '#shared/workshop/sky/check-value.ts'
import { channelsOf, hexOf } from '#shared/workshop/sky/colours.ts'
import {
  isPlainObject,
  membersOf,
  number,
  type ChoiceShape,
  type Member,
  type NumberShape,
  type RecordShape,
  type Shape,
} from '#shared/workshop/sky/shapes.ts'
import { SOUNDS } from '#shared/workshop/sky/sounds.ts'
import { blankValue, completed } from '#shared/workshop/sky/values.ts'
import { UNITS } from '#shared/workshop/sky/words.ts'
import { ColourField } from '../fields/ColourField.tsx'
import { shownAs, type Field } from '../fields/field.ts'
import { IdField } from '../fields/IdField.tsx'
import { ChoiceField, FieldFrame, NumberField, SwitchField, TextField } from '../fields/inputs.tsx'
import { ListField, OptionalField } from '../fields/layout.tsx'
import classes from './sky.module.css'

interface ValueProps<S = Shape> {
  readonly shape: S
  readonly field: Field<PlainJson>
  readonly label: string
}

const SOUND_SUGGESTIONS = SOUNDS.map(({ value, label }) => ({
  id: String(value),
  name: label,
  hint: String(value).replace('minecraft:', ''),
}))

/** A stored value may be of any kind, since a project is saved as it is. The form then shows `otherwise`. */
function viewed<T extends PlainJson>(
  field: Field<PlainJson>,
  test: (value: PlainJson) => value is T,
  otherwise: T,
): Field<T> {
  return shownAs(
    field,
    (value) => (test(value) ? value : otherwise),
    (shown) => shown,
  )
}

const asText = (field: Field<PlainJson>): Field<string> =>
  viewed(field, (value) => typeof value === 'string', '')

/** The form for a value of any shape. */
export function ValueField({ shape, field, label }: ValueProps): ReactNode {
  switch (shape.kind) {
    case 'switch':
      return <SwitchField field={viewed(field, (value) => typeof value === 'boolean', false)} label={label} />
    case 'number':
      return <Amount {...{ shape, field, label }} />
    case 'colour':
      return <Colour {...{ shape, field, label }} />
    case 'choice':
      return <Choice {...{ shape, field, label }} />
    case 'sound':
      return <IdField field={asText(field)} label={label} suggestions={SOUND_SUGGESTIONS} />
    case 'text':
      return (
        <TextField
          field={asText(field)}
          label={label}
          placeholder={isPlainObject(field.value) ? 'The game’s own message' : ''}
        />
      )
    case 'list':
      return (
        <ListField
          field={viewed<PlainJson[]>(field, Array.isArray, [])}
          noun={shape.noun}
          create={() => blankValue(shape.of)}
        >
          {(row) => <ValueField shape={shape.of} field={row} label={label} />}
        </ListField>
      )
    case 'record':
      return <Members {...{ shape, field, label }} />
  }
}

function Amount({ shape, field, label }: ValueProps<NumberShape>): ReactNode {
  const amount = viewed(field, (value) => typeof value === 'number', shape.start)
  const { scale = 1, suffix = '' } = shape.unit ? UNITS[shape.unit] : {}
  const named = suffix ? `${label} (${suffix.trim()})` : label
  const box = <NumberField field={amount} label={named} scale={scale} whole={shape.whole} />
  if (!shape.slider) return box
  const [low, high] = shape.slider
  return (
    <div className={classes.amount}>
      {box}
      <Slider
        thumbLabel={`${named} slider`}
        label={null}
        min={low}
        max={high}
        step={high > 2 ? 1 : high / 200}
        value={amount.value}
        onChange={(next) => amount.type(next)}
      />
    </div>
  )
}

const STRENGTH = number(1, { slider: [0, 1], unit: 'percent' })

function Colour({ shape, field, label }: ValueProps<Shape & { alpha: boolean }>): ReactNode {
  const channels = (value: PlainJson): readonly number[] =>
    channelsOf(fitsShape(shape, value) ? value : blankValue(shape))
  const colour = shownAs(
    field,
    (value) => hexOf(channels(value), false),
    (hex, old) =>
      hexOf(
        channels(hex.replace('#', shape.alpha ? '#ff' : '#')).with(0, channels(old)[0] ?? 255),
        shape.alpha,
      ),
  )
  const strength = shownAs<PlainJson, PlainJson>(
    field,
    (value) => Math.round((channels(value)[0] ?? 255) / 2.55) / 100,
    (share, old) => hexOf(channels(old).with(0, Math.round(Number(share) * 255)), true),
  )
  return (
    <Stack gap="xs">
      <ColourField field={colour} label={label} />
      {shape.alpha && <Amount shape={STRENGTH} field={strength} label="Strength" />}
    </Stack>
  )
}

function Choice({ shape: { options }, field, label }: ValueProps<ChoiceShape>): ReactNode {
  const chosen = shownAs<PlainJson, string | undefined>(
    field,
    (value) => (typeof value === 'object' ? '' : String(value)),
    (word, old) => options.find(({ value }) => String(value) === word)?.value ?? old,
  )
  const listed = options.length > 12 ? options.toSorted((a, b) => a.label.localeCompare(b.label)) : options
  const choices = Object.fromEntries(
    listed.map(({ value, label, since }) => [String(value), since ? `${label} (from ${since})` : label]),
  )
  return <ChoiceField field={chosen} label={label} choices={choices} />
}

function Members({ shape, field, label }: ValueProps<RecordShape>): ReactNode {
  if (!isPlainObject(field.value)) {
    return (
      <FieldFrame field={field} label={label}>
        <Button size="xs" variant="default" onClick={() => field.set(blankValue(shape))}>
          Start again
        </Button>
      </FieldFrame>
    )
  }
  // A change of particle brings other options with it, whose colours may be of another kind.
  const store = (next: PlainObject, old: PlainJson): PlainObject =>
    shape.more && isPlainObject(old) && old.type !== next.type
      ? completed(shape, { type: next.type ?? '' })
      : next
  const record = shownAs(field, (value) => value as PlainObject, store)
  const members = membersOf(shape, field.value).map((member) => (
    <MemberField key={member.key} member={member} field={record.at(member.key)} />
  ))
  const isPair = members.length === 2 && shape.ordered
  return isPair ? (
    <Group grow align="flex-start">
      {members}
    </Group>
  ) : (
    <Stack gap="xs">{members}</Stack>
  )
}

function MemberField({ member, field }: { member: Member; field: Field<PlainJson | undefined> }): ReactNode {
  const { shape, optional, since } = member
  const label = since ? `${member.label} (from ${since})` : member.label
  if (!optional)
    return (
      <ValueField
        shape={shape}
        label={label}
        field={shownAs(
          field,
          (value) => value ?? null,
          (value) => value,
        )}
      />
    )
  if (shape.kind === 'switch')
    return (
      <SwitchField
        label={label}
        field={shownAs<PlainJson | undefined, boolean | undefined>(
          field,
          (value) => value === true,
          (isOn) => isOn || undefined,
        )}
      />
    )
  return (
    <OptionalField field={field} label={label} create={() => blankValue(shape)}>
      {(inner) => (
        <div className={classes.nested}>
          <ValueField shape={shape} field={inner} label={shape.kind === 'text' ? 'Message' : 'Sound'} />
        </div>
      )}
    </OptionalField>
  )
}
