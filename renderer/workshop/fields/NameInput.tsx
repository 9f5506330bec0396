import { TextInput } from '@mantine/core'
import type { ReactNode } from 'react'
import type { Field } from './field.ts'

/** The first box of a dialog. Left empty, its example is used. */
export function NameInput({
  field,
  example,
  label = 'Name',
}: {
  field: Field<string>
  example: string
  label?: string
}): ReactNode {
  return (
    <TextInput
      data-autofocus
      label={label}
      placeholder={example}
      value={field.value}
      onChange={(event) => field.set(event.currentTarget.value)}
    />
  )
}
