import { Button, Stack, Textarea } from '@mantine/core'
import { useLocalStorage } from '@mantine/hooks'
import type { ReactNode } from 'react'
import type { z } from 'zod'
import { parseJson } from '#shared/json/parse.ts'
import { sameJson, type Json } from '#shared/json/value.ts'
import { toPlain } from '#shared/workshop/model/values.ts'
import { labelled, type FieldProps } from './labelled.tsx'

interface JsonFieldProps<T> extends FieldProps<T> {
  readonly schema: z.ZodType<T>
  /** A fixed height, for long text. Otherwise the box grows with it. */
  readonly rows?: number
}

function read<T>(text: string, schema: z.ZodType<T>): { value: T } | { fault: string } {
  const parsed = parseJson(text)
  if (!parsed.ok) return { fault: `Line ${parsed.line} cannot be read: ${parsed.reason}.` }
  if (parsed.quirks.some(({ kind }) => kind === 'text-after-root'))
    return { fault: 'The text goes on after its end.' }
  const checked = schema.safeParse(toPlain(parsed.value))
  if (checked.success) return { value: checked.data }
  const [{ path = [], message = '' } = {}] = checked.error.issues
  return { fault: `${path.length > 0 ? `At ${path.join('.')}: ` : ''}${message}.` }
}

/** Text that does not fit yet leaves the project alone, and waits in the browser's storage, even over a reload. */
export function JsonField<T>({ schema, rows, ...props }: JsonFieldProps<T>): ReactNode {
  const { field } = props
  const [draft, setDraft, dropDraft] = useLocalStorage<string | undefined>({
    key: `packwright.workshop.draft.1.${field.key}`,
    getInitialValueInEffect: false,
  })
  const reading = draft === undefined ? undefined : read(draft, schema)
  const fault = reading && 'fault' in reading ? reading.fault : undefined
  const saved = JSON.stringify(field.value, null, 2)
  // A draft that fits is shown only while it says what is saved: undo may have moved on.
  const isCurrent = reading && ('fault' in reading || sameValue(reading.value, field.value))
  function change(text: string): void {
    setDraft(text)
    const typed = read(text, schema)
    if ('value' in typed) field.type(typed.value)
  }
  return (
    <Stack gap={4} align="flex-start">
      <Textarea
        {...labelled(props)}
        {...(fault && { error: `${fault} This text is kept, but not used until it is correct.` })}
        w="100%"
        {...(rows ? { rows } : { autosize: true, maxRows: 14 })}
        spellCheck={false}
        data-own-undo
        styles={{ input: { fontFamily: 'var(--mantine-font-family-monospace)', fontSize: 12 } }}
        value={isCurrent ? draft : saved}
        onChange={(event) => change(event.currentTarget.value)}
        onBlur={() => !fault && dropDraft()}
      />
      {fault && (
        <Button size="compact-xs" variant="default" onClick={dropDraft}>
          Go back to the last correct text
        </Button>
      )}
    </Stack>
  )
}

const sameValue = (a: unknown, b: unknown): boolean => sameJson(a as Json, b as Json)
