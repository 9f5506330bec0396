import { Checkbox, Group, Input, NativeSelect, NumberInput, Switch, Textarea, TextInput } from '@mantine/core'
import { useState, type ReactNode } from 'react'
import { humanise } from '#shared/words.ts'
import { shownAs } from './field.ts'
import { labelled, type FieldProps } from './labelled.tsx'

export function TextField(props: FieldProps<string> & { placeholder?: string }): ReactNode {
  const { field, placeholder } = props
  return (
    <TextInput
      {...labelled(props)}
      placeholder={placeholder}
      value={field.value}
      onChange={(event) => field.type(event.currentTarget.value)}
    />
  )
}

/** Commands, one a line. */
export function CommandsField(props: FieldProps<string>): ReactNode {
  return (
    <Textarea
      {...labelled(props)}
      autosize
      maxRows={10}
      spellCheck={false}
      styles={{ input: { fontFamily: 'var(--mantine-font-family-monospace)' } }}
      value={props.field.value}
      onChange={(event) => props.field.type(event.currentTarget.value)}
    />
  )
}

interface NumberFieldProps extends FieldProps<number | undefined> {
  /** Makes the number optional, and shows in the empty box what the game then uses. */
  readonly usual?: string | number
  readonly step?: number
  /** The stored number is shown times this: 100 for percent, 1/20 for ticks as seconds. */
  readonly scale?: number
  /** What is stored is a whole number, such as ticks. */
  readonly whole?: boolean
}

const tidy = (number: number): number => Number(number.toPrecision(12))

/** Any number is saved, even one out of range. While the box holds none, such as a lone "-", the last one stays. */
export function NumberField({
  usual,
  step,
  scale = 1,
  whole = false,
  ...props
}: NumberFieldProps): ReactNode {
  const { field } = props
  const [draft, setDraft] = useState<{ text: string | number; over: number | undefined }>()
  const typed = draft?.over === field.value ? draft?.text : undefined
  const shown = field.value === undefined ? '' : tidy(field.value * scale)
  function change(text: string | number): void {
    const number = text === '' ? NaN : tidy(Number(text) / scale)
    let value = usual === undefined ? field.value : undefined
    if (Number.isFinite(number)) value = whole ? Math.round(number) : number
    setDraft({ text, over: value })
    field.type(value)
  }
  return (
    <NumberInput
      {...labelled(props)}
      {...(typed === '' && usual === undefined && { error: `Enter a number, or it stays ${shown}.` })}
      step={step}
      placeholder={usual?.toString()}
      allowedDecimalSeparators={['.', ',']}
      value={typed ?? shown}
      onChange={change}
      onBlur={() => setDraft(undefined)}
    />
  )
}

export const PERCENT = { scale: 100, step: 5 }
export const TICKS_AS_SECONDS = { scale: 1 / 20, whole: true }

/** `usual` is what the game does while the field is unset. */
export function SwitchField(props: FieldProps<boolean | undefined> & { usual?: boolean }): ReactNode {
  const { label, description, error } = labelled(props)
  return (
    <Switch
      {...{ label, description, error }}
      checked={props.field.value ?? props.usual ?? false}
      onChange={(event) => props.field.set(event.currentTarget.checked)}
    />
  )
}

/** The values alone, or each with the words to show for it. */
export type Choices<T extends string> = readonly T[] | Readonly<Record<T, string>>

function optionsOf(choices: Choices<string>): { value: string; label: string }[] {
  if (Array.isArray(choices)) return choices.map((value: string) => ({ value, label: humanise(value) }))
  return Object.entries(choices as Record<string, string>).map(([value, label]) => ({ value, label }))
}

interface ChoiceFieldProps<T extends string> extends FieldProps<T | undefined> {
  readonly choices: Choices<NoInfer<T>>
  /** Makes the choice optional, and names what the game then uses. */
  readonly usual?: string
}

export function ChoiceField<T extends string>({ choices, usual, ...props }: ChoiceFieldProps<T>): ReactNode {
  const value = props.field.value ?? ''
  const options = [...(usual ? [{ value: '', label: usual }] : []), ...optionsOf(choices)]
  const isListed = options.some((option) => option.value === value)
  return (
    <NativeSelect
      {...labelled(props)}
      data={isListed ? options : [...options, { value, label: value }]}
      value={value}
      onChange={({ currentTarget: { value } }) => props.field.set(usual && !value ? undefined : (value as T))}
    />
  )
}

/** Yes, no, or unset. */
export function MaybeField(props: FieldProps<boolean | undefined> & { usual: string }): ReactNode {
  const field = shownAs(
    props.field,
    (value) => value?.toString(),
    (word) => (word === undefined ? undefined : word === 'true'),
  )
  return <ChoiceField {...props} field={field} choices={{ true: 'Yes', false: 'No' }} />
}

export function ChecksField<T extends string>(
  props: FieldProps<T[]> & { choices: Choices<NoInfer<T>> },
): ReactNode {
  return (
    <Checkbox.Group
      {...labelled(props)}
      value={props.field.value}
      onChange={(values) => props.field.set(values)}
    >
      <Group gap="sm" my={4}>
        {optionsOf(props.choices).map((option) => (
          <Checkbox key={option.value} {...option} />
        ))}
      </Group>
    </Checkbox.Group>
  )
}

/** A label, help and problems around controls that are not one input. */
export function FieldFrame<T>({ children, ...props }: FieldProps<T> & { children: ReactNode }): ReactNode {
  return (
    <Input.Wrapper {...labelled(props)} labelElement="div" role="group" aria-label={props.label}>
      <div style={{ marginBottom: 5 }}>{children}</div>
    </Input.Wrapper>
  )
}
